namespace PolyLog.Numerics;

/// <summary>Multiple polylogarithms of double-precision numbers.</summary>
public static class Goncharov
{
    private const int MantissaBits = 53;

    // Below 2^-1074 a double is zero.
    private const int UnderflowBits = 1140;

    /// <summary>
    /// G(a₁, …, aₙ; z), with the inputs taken as exact. The end point is approached as z(1 − i0) and the logarithm is
    /// principal, so G(1/2; 1) = +iπ.
    /// </summary>
    /// <param name="letters">The letters a₁ to aₙ; a₁ belongs to the outermost integration.</param>
    /// <param name="z">The end point.</param>
    /// <returns>The value, with an error of at most one unit in the last place of its larger part.</returns>
    /// <exception cref="ArgumentException">An input is not finite, or the value diverges.</exception>
    public static Complex G(ReadOnlySpan<Complex> letters, Complex z)
    {
        Complex[] word = [.. letters];
        if (!Complex.IsFinite(z) || !Array.TrueForAll(word, Complex.IsFinite))
        {
            throw new ArgumentException("The letters and the end point must be finite.");
        }

        if (word.Length == 0)
        {
            return Complex.One;
        }

        // G(1, 0, …, 0; 1) converges because log 1 is zero.
        bool zerosFollow = !letters[1..].ContainsAnyExcept(Complex.Zero);
        if (word[0] == z && (z == 0 ? zerosFollow : !(z == 1 && zerosFollow && word.Length > 1)))
        {
            throw new ArgumentException($"G diverges: its first letter equals its end point, {z}.", nameof(letters));
        }

        return z == 0 ? Complex.Zero : Evaluate(word, z);
    }

    private static Complex Evaluate(Complex[] word, Complex z)
    {
        Complex[] alphabet = [.. word.Distinct()];
        int scale = alphabet.Append(z).SelectMany(a => (double[])[a.Real, a.Imaginary]).Where(part => part != 0).Max(part => MantissaBits - Math.ILogB(part));
        var end = Exact(z, scale);
        var letters = Array.ConvertAll(alphabet, a => new PathLetter(
            a == 0 ? LetterPlace.Start : a == z ? LetterPlace.End : (Exact(a, scale) * end.Conjugate).Im.Sign < 0 ? LetterPlace.Below : LetterPlace.Above,
            bits => FixedComplex.Quotient(Exact(a, scale), end, bits)));
        int[] indices = Array.ConvertAll(word, a => Array.IndexOf(alphabet, a));
        for (int accuracy = 80; ; accuracy *= 2)
        {
            var value = PathIntegrator.Integrate(letters, [indices], bits => Elementary.Log(end, scale, bits), accuracy, CancellationToken.None)[0];
            if (value.RelativeBits > MantissaBits + 4 || accuracy > UnderflowBits)
            {
                return value.ToComplex();
            }
        }
    }

    private static FixedComplex Exact(Complex z, int scale)
    {
        return new(Part(z.Real), Part(z.Imaginary));

        BigInteger Part(double x) => x == 0 ? 0 : new BigInteger(Math.ScaleB(x, MantissaBits - Math.ILogB(x))) << (scale - MantissaBits + Math.ILogB(x));
    }
}
