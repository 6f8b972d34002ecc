namespace PolyLog.Analyzers;

/// <summary>Where the locals of a body are read, and the value of each that is written only once.</summary>
internal sealed class Locals(List<IOperation> operations)
{
    private readonly Lazy<ILookup<ISymbol?, IOperation>> _mentions = new(() => operations
        .Where(operation => operation is ILocalReferenceOperation or IVariableDeclaratorOperation)
        .ToLookup(operation => (operation as IVariableDeclaratorOperation)?.Symbol ?? operation.Symbol(), SymbolEqualityComparer.Default));

    public IEnumerable<IOperation> References(ILocalSymbol local) => _mentions.Value[local].OfType<ILocalReferenceOperation>();

    public IOperation? OnlyValue(ILocalSymbol local) => local.IsRef || References(local).Any(MayBeWritten)
        ? null
        : _mentions.Value[local].OfType<IVariableDeclaratorOperation>().FirstOrDefault()?.Initializer?.Value;

    private static bool MayBeWritten(IOperation reference) => reference.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == reference || assignment is ISimpleAssignmentOperation { IsRef: true },
        ITupleOperation tuple => MayBeWritten(tuple),
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        _ => reference.Syntax.Parent is Microsoft.CodeAnalysis.CSharp.Syntax.RefExpressionSyntax,
    };
}
