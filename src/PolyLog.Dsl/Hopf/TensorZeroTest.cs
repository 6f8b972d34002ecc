namespace PolyLog.Dsl;

/// <summary>Proving and refuting identities between tensors and between wedges.</summary>
public static class TensorZeroTest
{
    /// <summary>Whether the tensor is zero once every entry is in a fibration basis. The region is that of <c>ZeroQ</c> on functions.</summary>
    /// <param name="tensor">Any tensor.</param>
    /// <param name="fitValue">A point around which the identity is to hold.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UndecidedException">What remains holds constants or roots that may depend on each other.</exception>
    public static bool ZeroQ(
        this Tensor tensor, IEnumerable<(Variable Variable, Expr Value)>? fitValue = null, CancellationToken cancellationToken = default) =>
        IsZero(tensor.Sum, fitValue, cancellationToken);

    /// <summary>Whether the wedge is zero once every entry is in a fibration basis.</summary>
    /// <param name="wedge">Any wedge.</param>
    /// <param name="fitValue">A point around which the identity is to hold.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UndecidedException">What remains holds constants or roots that may depend on each other.</exception>
    public static bool ZeroQ(this Wedge wedge, IEnumerable<(Variable Variable, Expr Value)>? fitValue = null, CancellationToken cancellationToken = default) =>
        IsZero(wedge.Sum, fitValue, cancellationToken);

    private static bool IsZero(Expr sum, IEnumerable<(Variable, Expr)>? fitValue, CancellationToken cancellationToken)
    {
        using var scope = (Conventions.Current with { AutoConvertToKnownConstants = true }).Use();
        var entries = TensorAlgebra.Terms(sum).SelectMany(term => term.Slots).Distinct().Select(slot => slot.Value);
        sum = TensorAlgebra.MapEntries(sum, NormalForm.OneKindOfFunction(entries, cancellationToken), cancellationToken);
        var form = new NormalForm(
            new Region(sum.Symbols, fitValue is null ? NormalForm.DefaultPoint(sum) : Point.Of(fitValue)), new Work(null, cancellationToken));
        try
        {
            var reduced = TensorAlgebra.MapEntries(sum, entry => form.Of(entry, solveQuadratics: true), cancellationToken);
            sum = ClearDenominators(reduced.Map(_ => null, form.Of, cancellationToken));
        }
        catch (NotLinearlyReducibleException obstacle)
        {
            throw new UndecidedException($"ZeroQ cannot decide. {obstacle.Message}", obstacle);
        }

        var terms = TensorAlgebra.Terms(sum).ToList();
        var parts = terms.SelectMany(term => term.Slots.Select(slot => slot.Value).Append(Expr.Of(term.Coefficient)));
        if (form.FindDependence([.. parts.Distinct()]) is { } dependent)
        {
            throw new UndecidedException($"ZeroQ cannot decide whether {ExprText.Quote(dependent)} is independent of the rest.");
        }

        // Terms with the same functions can still cancel through a constant that is not reduced.
        var groups = terms.GroupBy(term =>
            new TensorAtom(AtomKind.CT, Array.ConvertAll(term.Slots, slot => new Slot(slot.Prefactor, slot.Functions.Keep(f => !f.Atom.IsConstant)))));
        List<Atom?> obstacles = [.. groups.Select(group =>
            group.SelectMany(term => term.Slots).SelectMany(slot => slot.Functions).Select(f => f.Atom).Where(IsUnreduced).Min())];
        return obstacles.Count == 0 || (obstacles.Contains(null)
            ? false
            : throw new UndecidedException($"ZeroQ cannot decide: no relation that the library knows reduces {ExprText.Quote(obstacles.Min()!.ToString())}."));
    }

    private static bool IsUnreduced(Atom atom) => atom.IsConstant && atom.Kind != AtomKind.Unknown && !ConstantBasis.Holds(atom);

    /// <summary>Multiplying every entry by one common denominator makes the prefactors monomials, which are independent.</summary>
    private static Expr ClearDenominators(Expr sum)
    {
        var prefactors = TensorAlgebra.Terms(sum).SelectMany(term => term.Slots).Select(slot => slot.Prefactor).Distinct();
        var denominator = prefactors.SelectMany(prefactor => prefactor.Value.Terms[0].Factor.Denominator).GroupBy(factor => factor.Polynomial)
            .Aggregate(Polynomial.One, (product, group) => product * group.Key.Pow(group.Max(factor => factor.Power)));
        return denominator.IsOne ? sum : TensorAlgebra.MapEntries(sum, entry => entry.Times(denominator));
    }
}
