namespace PolyLog.Numerics;

/// <summary>The exponential, the logarithm and π in fixed point, each within two units of the last place.</summary>
internal static class Elementary
{
    private const int Guard = 32;
    private const int DoubleBits = 48;

    private static volatile KnownValue s_pi = new(0, BigInteger.Zero);
    private static volatile KnownValue s_logTwo = new(0, BigInteger.Zero);

    public static BigInteger Pi(int bits)
    {
        var known = s_pi;
        known = known.Bits >= bits ? known : s_pi = new(bits, LogNearUnitCircle(-FixedComplex.One(bits), bits).Im);
        return known.Value >> (known.Bits - bits);
    }

    public static BigInteger LogTwo(int bits)
    {
        var known = s_logTwo;
        known = known.Bits >= bits ? known : s_logTwo = new(bits, LogNearUnitCircle(FixedComplex.One(bits + 1), bits).Re);
        return known.Value >> (known.Bits - bits);
    }

    /// <summary>The principal logarithm of a non-zero z with <paramref name="scale"/> bits behind its point.</summary>
    public static FixedComplex Log(FixedComplex z, int scale, int bits)
    {
        int work = bits + Guard, length = z.BitLength;

        // Shifting rounds down, so a negative imaginary part stays negative and a positive one falls at most to the upper lip.
        return (LogNearUnitCircle(z << (work - length), work) + LogTwo(work) * (length - scale)) >> Guard;
    }

    /// <summary>The Taylor series at a halved argument, squared back. The real part must be at most 2.</summary>
    public static FixedComplex Exp(FixedComplex z, int bits)
    {
        int halvings = (int)Math.Sqrt(bits) + Math.Max(0, z.BitLength - bits), work = bits + halvings + Guard;
        FixedComplex small = z << Guard, term = FixedComplex.One(work), sum = term;
        for (int n = 1; term.BitLength > 1; n++)
        {
            term = ((term * small) >> work) / n;
            sum += term;
        }

        for (int i = 0; i < halvings; i++)
        {
            sum = (sum * sum) >> work;
        }

        return sum >> (work - bits);
    }

    /// <summary>Newton's iteration y ← y + z·exp(−y) − 1 from the value in double precision, which picks the branch.</summary>
    private static FixedComplex LogNearUnitCircle(FixedComplex z, int bits)
    {
        if (bits <= DoubleBits)
        {
            var log = Complex.Log(z.ToComplex(bits));
            return new(new BigInteger(Math.ScaleB(log.Real, bits)), new BigInteger(Math.ScaleB(log.Imaginary, bits)));
        }

        int coarse = bits / 2 + 8, work = bits + Guard;
        var y = LogNearUnitCircle(z >> (bits - coarse), coarse) << (work - coarse);
        return (y + ((z * Exp(-y, work)) >> bits) - FixedComplex.One(work)) >> Guard;
    }

    private sealed record KnownValue(int Bits, BigInteger Value);
}
