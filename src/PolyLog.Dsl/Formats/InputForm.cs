namespace PolyLog.Dsl;

/// <summary>Reads Wolfram InputForm, which <see cref="Expr.ToString"/> writes.</summary>
public static class InputForm
{
    /// <summary>Reads one expression. Decimals are exact, and line breaks are white space.</summary>
    /// <exception cref="ParseException">The text is malformed, has no value, or is not a single expression.</exception>
    public static Expr Parse(string text)
    {
        var source = new SourceText("text", text);
        var node = Parser.ParseExpression(source);
        var value = new Reader(source).Evaluate(node);
        return value is Datum.Scalar scalar ? scalar.Value : throw source.Error(node.Position, $"Expected a single expression, not {value.Quoted}.");
    }
}
