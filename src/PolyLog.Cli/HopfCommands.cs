using static PolyLog.Dsl.Datum;

namespace PolyLog.Cli;

/// <summary>The commands for Lyndon words, the Hopf algebra and symbols.</summary>
internal static class HopfCommands
{
    public static IReadOnlyDictionary<string, ScriptCommand> All { get; } = new Dictionary<string, ScriptCommand>
    {
        ["DecomposeToLyndonWords"] = new("expr", 1, Decompose) { Options = ["Alphabet"] },
        ["Delta"] = Coproduct("Delta", (expression, weights) => expression.Delta(weights)),
        ["Antipode"] = new("expr", 1, call => call.Map(expression => expression.Antipode())),
        ["ProductProjector"] = new("expr", 1, call => call.MapItems(item =>
            item is Element<SymbolTensor> symbol ? Element.Of(symbol.Value.ProductProjector()) : new Scalar(item.ToExpr(call.Name).ProductProjector()))),
        ["Cobracket"] = WithComponent("Cobracket", "expr", (call, item) => item.ToExpr(call.Name), f => f.Cobracket(), (f, p, q) => f.Cobracket(p, q)),

        ["DeltaSV"] = Coproduct("DeltaSV", (expression, weights) => expression.DeltaSV(weights)),
        ["AntipodeSV"] = new("expr", 1, call => call.Map(expression => expression.AntipodeSV())),
        ["ProductProjectorSV"] = new("expr", 1, call => call.Map(SingleValuedAlgebra.ProductProjectorSV)),
        ["CobracketSV"] = WithComponent("CobracketSV", "expr", (call, item) => item.ToExpr(call.Name), f => f.CobracketSV(), (f, p, q) => f.CobracketSV(p, q)),

        ["SymbolMap"] = new("expr", 1, call => call.Map(expression => Element.Of(expression.SymbolMap()))),
        ["ComputeSymbol"] = new("expr", 1, call => call.Map(expression => Element.Of(expression.ComputeSymbol()))),
        ["ToSymbol"] = new("tensor", 1, call =>
            call.MapItems(item => Element.Of((Element.As<Tensor>(item) ?? throw item.Mismatch(call.Name, "a tensor")).ToSymbol()))),
        ["SymbolExpand"] = new("symbol", 1, call => call.MapItems(item => item switch
        {
            Element<SymbolCoproduct> coproduct => Element.Of(coproduct.Value.SymbolExpand()),
            Element<SymbolWedge> wedge => Element.Of(wedge.Value.SymbolExpand()),
            _ => Element.Of(call.Symbol(item).SymbolExpand()),
        })),
        ["SymbolFactor"] = OnSymbol("symbol", 1, (_, symbol) => Element.Of(symbol.SymbolFactor())),
        ["GetSymbolAlphabet"] = new("symbol", 1, call => ItemList.Of(SymbolLetters.Alphabet(call[0].AsItems().Select(call.Symbol)))),
        ["IntegrabilityCondition"] = OnSymbol("symbol, p", 2, (call, symbol) => Element.Of(symbol.IntegrabilityCondition(call[1].ToInteger(call.Name)))),
        ["FiberSymbol"] = OnSymbol("symbol, {x1,…,xn}", 2, (call, symbol) => new Scalar(symbol.FiberSymbol(call.Variables(call[1])))),

        ["AntipodeDeconcatenation"] = OnSymbol("symbol", 1, (_, symbol) => Element.Of(symbol.AntipodeDeconcatenation())),
        ["DeltaDeconcatenation"] = WithComponent(
            "DeltaDeconcatenation", "symbol", (call, item) => call.Symbol(item), s => s.DeltaDeconcatenation(), (s, p, q) => s.DeltaDeconcatenation(p, q)),
        ["CobracketDeconcatenation"] = WithComponent(
            "CobracketDeconcatenation", "symbol", (call, item) => call.Symbol(item), s =>
                s.CobracketDeconcatenation(), (s, p, q) => s.CobracketDeconcatenation(p, q)),
    };

    private static ScriptCommand OnSymbol(string usage, int required, Func<Invocation, SymbolTensor, Datum> operation) =>
        new(usage, required, call => call.MapItems(item => operation(call, call.Symbol(item))));

    /// <summary>A command that takes its operand alone, or after a component {p,q}.</summary>
    private static ScriptCommand WithComponent<TIn, TOut>(
        string name, string operand, Func<Invocation, Datum, TIn> read, Func<TIn, TOut> whole, Func<TIn, int, int, TOut> component)
        where TOut : Combination<TOut> => new($"{operand}] or {name}[{{p,q}}, {operand}", 1, call => call.MapItems(
            item => Element.Of(call.Count == 1 ? whole(read(call, item))
                : call.Integers(call[0]) is [int p, int q] ? component(read(call, item), p, q)
                : throw call[0].Mismatch(name, "two weights {p,q}")),
            ^1))
        { Optional = 1 };

    private static ScriptCommand Coproduct(string name, Func<Expr, int[], Tensor> delta) => new($"expr] or {name}[{{i1,…,in}}, expr", 1, call =>
    {
        int[] weights = call.Count == 1 ? [] : call.Integers(call[0]) is [_, ..] given ? given : throw call[0].Mismatch(call.Name, "at least one weight");
        return call.MapItems(item => Element.Of(delta(item.ToExpr(call.Name), weights)), ^1);
    })
    { Optional = 1 };

    private static Datum Decompose(Invocation call)
    {
        var alphabet = call.Option("Alphabet")?.ToItems("Alphabet").Select(letter => letter.ToExpr("Alphabet"));
        return call.MapLinear(expression => expression.DecomposeToLyndonWords(
            alphabet, function => call.Warn($"{function} is left as it is, because its decomposition would diverge.")));
    }
}
