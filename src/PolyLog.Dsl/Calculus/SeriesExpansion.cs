namespace PolyLog.Dsl;

/// <summary>Series expansions.</summary>
public static class SeriesExpansion
{
    private const int HighestOrder = 10_000;

    /// <summary>
    /// The expansion for a small positive variable through a given power, with poles, and with logarithms as powers of G(0; variable).
    /// Functions that hold the variable elsewhere than as their argument are fibred first, with all other variables taken to be real.
    /// </summary>
    /// <param name="expression">A polynomial in polylogarithms of any notation.</param>
    /// <param name="variable">The small variable.</param>
    /// <param name="order">The highest power to keep; it may be negative.</param>
    /// <param name="progress">Told of each term that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="PolyLogException">A part has no expansion in integer powers and logarithms, or none that the library can find.</exception>
    public static Expr ExpandPolyLogs(
        this Expr expression, Variable variable, int order, IProgress<WorkProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        Limits.Require(Math.Abs((double)order), HighestOrder, "The order of a series");
        var x = variable.Symbol;
        var fibrator = new Fibrator(new Region([x], null), cancellationToken);
        var words = expression.MapAtoms(atom =>
            atom.DependsOn(x) && GForm.Of(atom) is not null ? Hyperlogarithms.TryRewrite(atom, x) ?? fibrator.Fibre(atom) : null, cancellationToken);
        var logarithm = Construct.G([Letter.Zero], Letter.Of(x));
        words = words.MapAtoms(
            atom => atom is WordAtom { Kind: AtomKind.G } g && g.DependsOn(x) && g.Letters[^1] == Letter.Zero
                ? new GForm(1, g.Letters, g.Argument).SplitLogarithms(run => SpecialValues.DividedPower(logarithm, run), word => Construct.G(word, g.Argument))
                : null,
            cancellationToken);
        var (expander, builder) = (new SeriesExpander(x, cancellationToken), new ExprBuilder());
        foreach (var term in new Work(progress, cancellationToken).Track(words.Terms))
        {
            expander.AddExpansion(builder, term, order);
        }

        return builder.ToExpr();
    }
}
