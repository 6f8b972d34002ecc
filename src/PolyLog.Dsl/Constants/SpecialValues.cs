namespace PolyLog.Dsl;

/// <summary>The values that reduce as soon as they are written.</summary>
internal static class SpecialValues
{
    public static Expr ImaginaryPi { get; } = Expr.Of(Monomial.Of(ConstantAtom.Pi), Algebraic.I);

    /// <summary>G(word; argument) in known constants, or null where it stays as it is.</summary>
    /// <exception cref="DivergenceException">It is a power of the logarithm of zero.</exception>
    public static Expr? TryReduce(Word word, Letter argument)
    {
        if (word.Count == 0)
        {
            return Expr.One;
        }

        if (word.IsOver(Letter.Zero))
        {
            return TryLog(argument.Value) is { } logarithm ? DividedPower(logarithm, word.Count) : null;
        }

        if (argument == Letter.Zero)
        {
            return Expr.Zero;
        }

        if (word.IsOver(Letter.Zero, argument) && (argument == Letter.One || (word[0] == Letter.Zero && word[^1] == argument)))
        {
            return ZetaWord(word.Map(static letter => letter == Letter.Zero ? letter : Letter.One));
        }

        var last = word[^1];
        if (word.Count == 1)
        {
            // A letter on the path is kept, so that its side can still be chosen.
            return last.IsConstant && argument.IsConstant && (1 - argument.Value / last.Value).TryGetRational(out var rational) && rational.Sign > 0
                ? TryLog(rational)
                : null;
        }

        return word[0] == Letter.Zero && word[..^1].IsOver(Letter.Zero) && last.Value == -argument.Value ? -RiemannZeta.Alternating(word.Count) : null;
    }

    /// <summary>The logarithm of a power of i times the root of a positive rational, over the logarithms of primes.</summary>
    /// <exception cref="DivergenceException">The argument is zero.</exception>
    public static Expr? TryLog(Algebraic argument)
    {
        if (!argument.IsConstant)
        {
            return null;
        }

        if (argument.Vanishes)
        {
            throw new DivergenceException("The logarithm of zero diverges. To take a limit, expand with ExpandPolyLogs.");
        }

        bool isRational = argument.TryGetRational(out var power);
        if (!isRational && !(argument.Terms.Length == 1 && (argument * argument).TryGetRational(out power)))
        {
            return null;
        }

        var (real, imaginary) = Signs.Parts(argument);
        var modulus = LogOfInteger(BigInteger.Abs(power.Numerator)) - LogOfInteger(power.Denominator);
        return modulus.Times(Rational.Of(1, isRational ? 1 : 2)) + ImaginaryPi.Times(Signs.Of(real) < 0 ? 1 : Rational.Of(Signs.Of(imaginary), 2));
    }

    /// <summary>Whether a constant is one of those that values are reduced to, between which no relation is expected.</summary>
    public static bool IsBasisConstant(Atom atom) => atom switch
    {
        ZetaAtom zeta => zeta.Indices.Length == 1 || (zeta.Weight <= ZetaBasis.HighestWeight && zeta.Indices.All(index => index > 0)),
        LogAtom log => log.Argument.TryGetInt32(out _),
        _ => atom is ConstantAtom,
    };

    /// <summary>G(word; 1) for a word in 0 and 1, shuffle-regularised with G(1; 1) = −ζ₁.</summary>
    public static Expr ZetaWord(Word word) =>
        Expr.Sum(Unshuffle.AtOne(word).Select(term => ConvergentZetaWord(term.Rest).Times(term.Coefficient) * DivergentRun(term.Run)));

    /// <summary>G(z, …, z; z) = (−ζ₁)ⁿ/n!.</summary>
    public static Expr DivergentRun(int length) => DividedPower(-Expr.Of(ConstantAtom.Regulator), length);

    /// <summary>xⁿ/n!, the value of a run of one letter.</summary>
    public static Expr DividedPower(Expr value, int n) => n == 1 ? value : value.Pow(n).Times(Rational.Of(1, Integers.Factorial(n)));

    private static Expr ConvergentZetaWord(Word word)
    {
        if (word.Count == 0)
        {
            return Expr.One;
        }

        int[] indices = ZetaBasis.IndicesOf(word);
        var value = indices.Length == 1 ? RiemannZeta.Of(word.Count)
            : word.Count <= ZetaBasis.HighestWeight ? ZetaTable.Reduce(word)
            : Expr.Of(new ZetaAtom(indices));
        return indices.Length % 2 == 0 ? value : -value;
    }

    private static Expr LogOfInteger(BigInteger n) =>
        Expr.Sum(IntegerFactoring.Factor(n).Select(prime => Expr.Of(new LogAtom(prime.Factor)).Times(prime.Power)));
}
