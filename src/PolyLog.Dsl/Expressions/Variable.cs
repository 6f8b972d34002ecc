namespace PolyLog.Dsl;

/// <summary>A variable such as x or a[2]. Variables with the same name and indices are equal.</summary>
public sealed class Variable : Expr
{
    internal Variable(Symbol symbol)
        : base([new Term(Monomial.One, symbol)]) => Symbol = symbol;

    /// <summary>The name, without indices.</summary>
    public string Name => Symbol.Name;

    /// <summary>The indices; none for a plain variable.</summary>
    public IReadOnlyList<int> Indices => [.. Symbol.Indices];

    /// <summary>Whether this stands for the complex conjugate of the variable with its name and indices.</summary>
    public bool IsConjugate => Symbol.IsConjugate;

    internal Symbol Symbol { get; }

    internal static Variable Named(string name, params ReadOnlySpan<int> indices) => new(Symbol.Of(Names.RequireFree(name, indices.Length > 0), indices));

    /// <summary>The variable that an expression is, if it is one.</summary>
    internal static Variable? From(Expr expression) =>
        expression.TryGetAlgebraic(out var value) && value.AsVariable is { } symbol ? new(symbol) : null;
}
