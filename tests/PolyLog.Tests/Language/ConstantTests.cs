using PolyLog.Numerics;
using PolyLog.Tables;

namespace PolyLog.Tests;

public class ConstantTests
{
    public static TheoryData<int> Weights => [.. Enumerable.Range(3, ZetaBasis.HighestWeight - 2)];

    [Fact]
    public void ZetaValuesReduce() => Assert.Equal(
        [-Pi.Pow(2) / 6, Zeta(3), Zeta(3).Pow(2) - 4 * Pi.Pow(6) / 2835, Pi.Pow(8) / 1814400, Pi.Pow(12) / 43589145600],
        [G(0, 1, 1), MZV(2, 1), MZV(4, 2), MZV(3, 1, 3, 1), MZV(3, 1, 3, 1, 3, 1)]);

    [Fact]
    public void EveryNotationReduces() =>
        Assert.All([H(0, 1, 1, 1), HPL([2, 1], 1), Li([1, 2], [1, 1]), Nielsen(1, 2, 1), Li(3, 1), G(0, b, b, b), -4 * Li(3, -1) / 3], value => Assert.Equal(Zeta(3), value));

    [Fact]
    public void TheBasisIsTheStatedOne()
    {
        Assert.Equal([1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 12], Enumerable.Range(2, 11).Select(weight => ZetaBasis.Products(weight).Count));
        Assert.Equal("MZV[{5,3}] + MZV[{7,3}] + MZV[{5,3,3}] + MZV[{9,3}] + MZV[{6,4,1,1}]", (MZV(5, 3) + MZV(7, 3) + MZV(5, 3, 3) + MZV(9, 3) + MZV(6, 4, 1, 1)).ToString());
    }

    [Theory]
    [MemberData(nameof(Weights))]
    public void TheShippedTableIsWhatTheRelationsGive(int weight) => Assert.Equal(DoubleShuffle.Table(weight), ZetaTable.Text(weight));

    [Theory]
    [MemberData(nameof(Weights))]
    public void EveryRowHoldsNumerically(int weight)
    {
        const int Bits = 200;
        Word[] words = [.. Enumerable.Range(0, 1 << (weight - 2)).Select(row => ZetaBasis.WordOfRow(weight, row))];
        var integrals = new ArgumentGroup(Letter.One, new HashSet<Letter>());
        Array.ForEach(words, integrals.Add);
        integrals.Compute(Bits, CancellationToken.None);
        var products = new Dictionary<Monomial, Ball>();
        Assert.All(words, word =>
        {
            var reduced = SpecialValues.ZetaWord(word).Terms.Select(term => term.Coefficient.ToBall(Bits).Multiply(products.Memo(term.Monomial, Value), Bits));
            Assert.InRange(reduced.Aggregate(-integrals.ValueOf(word), (sum, term) => sum.Add(term, Bits)).Magnitude, int.MinValue, -160);
        });

        static Ball Value(Monomial product) => new Evaluator(Expr.Of(product, 1), new([]), []).At(Bits, default)!.Value;
    }

    [Fact]
    public void PastTheTablesAValueStaysExact() => Assert.Equal("MZV[{10,3}]", G([.. Enumerable.Repeat<Expr>(0, 9), 1, 0, 0, 1], 1).ToString());

    [Fact]
    public void DivergentValuesAreShuffleRegularised() => Assert.Equal(
        [-Zeta(1), Zeta(1).Pow(2) / 2, Zeta(2), Zeta(1) * Zeta(2) - 2 * Zeta(3)], [G(1, 1), G(1, 1, 1), G(1, 0, 1), MZV(1, 2)]);

    [Fact]
    public void ElementaryValues()
    {
        Assert.Equal([Q(-1, 2), Q(-1, 12), 0, Q(1, 120), 691 * Pi.Pow(12) / 638512875], [Zeta(0), Zeta(-1), Zeta(-2), Zeta(-3), Zeta(12)]);
        Assert.Equal([2 * Log(2) - Log(3) + I * Pi, Log(2) / 2 - I * Pi / 2, Log(2), 0, 0], [Log(Q(-4, 3)), Log(-Sqrt(-2)), G(-1, 1), G(0, 0, 1), G(a, 0, 0)]);
        Assert.Equal([-Log(1 - x), x / (1 - x).Pow(2), Li(4, x)], [Li(1, x), Li(-1, x), Nielsen(3, 1, x)]);
    }
}
