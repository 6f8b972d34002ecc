namespace PolyLog.Numerics;

/// <summary>
/// A truncated series Σ c[k][n]·sⁿ·ℓᵏ/k! in fixed point, where ℓ is log s plus a constant. Its two integrals solve
/// dG(a, w)/dt = G(w)/(t − a) with one multiplication for each coefficient, leaving the constant term zero.
/// </summary>
internal sealed class LocalSeries
{
    private readonly FixedComplex[][] _rows;
    private readonly int _bits;

    private LocalSeries(int rows, int terms, int bits)
    {
        _rows = [.. Enumerable.Range(0, rows).Select(_ => new FixedComplex[terms])];
        _bits = bits;
    }

    public FixedComplex Constant
    {
        get => _rows[0][0];
        set => _rows[0][0] = value;
    }

    private int Terms => _rows[0].Length;

    public static LocalSeries One(int terms, int bits) => new(1, terms, bits) { Constant = FixedComplex.One(bits) };

    /// <summary>The integral against ds/(s − 1/ratio).</summary>
    public LocalSeries IntegrateRegular(FixedComplex ratio)
    {
        var integral = new LocalSeries(_rows.Length, Terms, _bits);
        for (int k = _rows.Length - 1; k >= 0; k--)
        {
            FixedComplex quotient = default;
            for (int n = 1; n < Terms; n++)
            {
                quotient = ((quotient - _rows[k][n - 1]) * ratio) >> _bits;
                integral.Solve(k, n, quotient);
            }
        }

        return integral;
    }

    /// <summary>The integral against ds/s.</summary>
    public LocalSeries IntegrateSingular()
    {
        var integral = new LocalSeries(_rows.Length + (_rows[^1][0].IsZero ? 0 : 1), Terms, _bits);
        for (int k = _rows.Length - 1; k >= 0; k--)
        {
            if (k + 1 < integral._rows.Length)
            {
                integral._rows[k + 1][0] = _rows[k][0];
            }

            for (int n = 1; n < Terms; n++)
            {
                integral.Solve(k, n, _rows[k][n]);
            }
        }

        return integral;
    }

    public FixedComplex Evaluate(FixedComplex s, FixedComplex logarithm)
    {
        FixedComplex value = default;
        for (int k = logarithm.IsZero ? 0 : _rows.Length - 1; k >= 0; k--)
        {
            value = ((value * logarithm) >> _bits) / (k + 1) + Evaluate(_rows[k], s);
        }

        return value;
    }

    /// <summary>Sets one coefficient from that of s·d/ds, which also lowers the powers of ℓ.</summary>
    private void Solve(int k, int n, FixedComplex derivative) =>
        _rows[k][n] = (k + 1 < _rows.Length ? derivative - _rows[k + 1][n] : derivative) / n;

    private FixedComplex Evaluate(FixedComplex[] row, FixedComplex s)
    {
        int unit = s.Im.IsZero && BigInteger.Abs(s.Re) == BigInteger.One << _bits ? s.Re.Sign : 0;
        FixedComplex value = default;
        for (int n = s.IsZero ? 0 : row.Length - 1; n >= 0; n--)
        {
            value = unit > 0 ? row[n] + value : unit < 0 ? row[n] - value : row[n] + ((value * s) >> _bits);
        }

        return value;
    }
}
