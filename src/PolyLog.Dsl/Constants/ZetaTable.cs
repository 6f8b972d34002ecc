namespace PolyLog.Dsl;

/// <summary>
/// The shipped reductions of one weight. After its comments, a table has one line for each convergent word in the order of
/// <see cref="ZetaBasis.RowOf"/>: the indices, then the coefficient of each of <see cref="ZetaBasis.Products(int)"/>.
/// Tables load, and rows are read, when first needed.
/// </summary>
internal sealed class ZetaTable
{
    private static readonly ZetaTable?[] Loaded = new ZetaTable?[ZetaBasis.HighestWeight + 1];

    private readonly string[] _lines;
    private readonly Expr[] _basis;
    private readonly Expr?[] _rows;

    private ZetaTable(int weight)
    {
        _lines = Array.FindAll(Text(weight).Split('\n', StringSplitOptions.RemoveEmptyEntries), line => line[0] != '#');
        _basis = [.. ZetaBasis.Products(weight).Select(product => product.Aggregate(Expr.One, (value, indices) => value * Generator(indices)))];
        _rows = new Expr?[_lines.Length];
    }

    /// <summary>The multiple zeta value of a convergent word, in the basis.</summary>
    public static Expr Reduce(Word word)
    {
        var table = Loaded[word.Count] ??= new ZetaTable(word.Count);
        int row = ZetaBasis.RowOf(word);
        return table._rows[row] ??= Expr.Sum(table._lines[row].Split(' ').Skip(1).Zip(table._basis, (text, product) => product.Times(Rational.Parse(text))));
    }

    public static string Text(int weight)
    {
        using var reader = new StreamReader(typeof(ZetaTable).Assembly.GetManifestResourceStream(ZetaBasis.TableName(weight))!);
        return reader.ReadToEnd();
    }

    public static void Unload() => Array.Clear(Loaded);

    private static Expr Generator(int[] indices) => indices is [int n] ? RiemannZeta.Of(n) : Expr.Of(new ZetaAtom(indices));
}
