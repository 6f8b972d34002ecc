using PolyLog.Numerics;

namespace PolyLog.Tests;

public class GoncharovTests
{
    [Fact]
    public void WeightOneIsTheLogarithm() => ForSeeds(100, random =>
    {
        Complex letter = new(random.NextDouble() * 4 - 2, random.NextDouble() * 4 - 2), end = new(random.NextDouble() * 4 - 2, random.NextDouble() * 4 - 2);
        Assert.InRange((Goncharov.G([letter], end) - Complex.Log(1 - end / letter)).Magnitude, 0, 1e-14);
        Assert.InRange((Goncharov.G([0, 0], end) - Complex.Log(end) * Complex.Log(end) / 2).Magnitude, 0, 1e-14);
    });

    [Fact]
    public void SpecialPoints()
    {
        Assert.Equal(new Complex(0, Math.PI), Goncharov.G([0.5], 1));
        Assert.Equal(new Complex(Math.PI * Math.PI / 6, 0), Goncharov.G([1, 0], 1));
        Assert.Equal(-1e-300, Goncharov.G([0, 1], 1e-300));
        Assert.Equal(0, Goncharov.G([1, 0], 0));
        Assert.Equal(1, Goncharov.G([], 0));
    }

    [Fact]
    public void DivergentAndNonFiniteInputsAreRefused()
    {
        Assert.Throws<ArgumentException>(() => Goncharov.G([2, 1], 2));
        Assert.Throws<ArgumentException>(() => Goncharov.G([0], 0));
        Assert.Throws<ArgumentException>(() => Goncharov.G([double.NaN], 1));
    }
}
