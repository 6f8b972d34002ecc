using System.Runtime.InteropServices;

namespace PolyLog.Dsl;

/// <summary>Gathers a sum in one pass. Rational coefficients are added at once; functions wait, and are added in one balanced sum.</summary>
internal sealed class ExprBuilder
{
    private readonly Dictionary<Monomial, int> _positions = [];
    private readonly List<Term> _terms = [];
    private Dictionary<int, List<Algebraic>>? _waiting;

    /// <summary>Saves repeated growth where the number of further terms is known.</summary>
    public void Reserve(int terms)
    {
        _terms.EnsureCapacity(_terms.Count + terms);
        _positions.EnsureCapacity(_terms.Capacity);
    }

    public void Add(Monomial monomial, Algebraic coefficient)
    {
        ref int position = ref CollectionsMarshal.GetValueRefOrAddDefault(_positions, monomial, out bool exists);
        if (!exists)
        {
            position = _terms.Count;
            _terms.Add(new(monomial, coefficient));
            return;
        }

        ref var term = ref CollectionsMarshal.AsSpan(_terms)[position];
        if (term.Coefficient.IsRational && coefficient.IsRational)
        {
            term = term with { Coefficient = term.Coefficient + coefficient };
        }
        else
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(_waiting ??= [], position, out _) ??= []).Add(coefficient);
        }
    }

    public void Add(Expr expression)
    {
        foreach (var (monomial, coefficient) in expression.Terms)
        {
            Add(monomial, coefficient);
        }
    }

    /// <summary>Adds coefficient·monomial·expression.</summary>
    public void Add(Expr expression, Algebraic coefficient, Monomial monomial = default)
    {
        foreach (var term in expression.Terms)
        {
            Add(term.Monomial * monomial, term.Coefficient * coefficient);
        }
    }

    /// <summary>Adds the product of two expressions without building it.</summary>
    public void AddProduct(Expr left, Expr right)
    {
        foreach (var (monomial, coefficient) in left.Terms)
        {
            Add(right, coefficient, monomial);
        }
    }

    /// <summary>May be called once.</summary>
    public Expr ToExpr()
    {
        foreach (var (position, coefficients) in _waiting ?? [])
        {
            coefficients.Add(_terms[position].Coefficient);
            _terms[position] = _terms[position] with { Coefficient = Algebraic.Sum(coefficients) };
        }

        _terms.RemoveAll(term => term.Coefficient.IsZero);
        return Expr.OfDistinct([.. _terms]);
    }
}
