namespace PolyLog.Dsl;

/// <summary>The products in which multiple zeta values are written, and the order of the rows of their tables.</summary>
internal static class ZetaBasis
{
    public const int HighestWeight = 12;

    private static readonly int[][] Generators = [[2], [3], [5], [7], [5, 3], [9], [7, 3], [11], [5, 3, 3], [9, 3], [6, 4, 1, 1]];

    /// <summary>All products of generators with this weight; each is a list of index lists.</summary>
    public static List<int[][]> Products(int weight) => [.. Products(weight, 0)];

    /// <summary>The word whose G at one is ±ζ(indices), with the sign (−1)^depth.</summary>
    public static Word WordOf(IEnumerable<int> indices)
    {
        int sign = 1;
        return Word.Expand(indices.Select(index => (Math.Abs((long)index), (sign *= Math.Sign(index)) > 0 ? Letter.One : Letter.MinusOne)));
    }

    /// <summary>The indices of a word in 0 and 1 that ends in 1.</summary>
    public static int[] IndicesOf(Word word) => [.. word.Compress().Select(block => block.Weight)];

    /// <summary>A convergent word starts with 0 and ends in 1; its row is the binary number between them.</summary>
    public static int RowOf(Word word) => word[1..^1].Aggregate(0, (row, letter) => 2 * row + (letter == Letter.One ? 1 : 0));

    public static Word WordOfRow(int weight, int row) =>
        [Letter.Zero, .. Enumerable.Range(1, weight - 2).Select(i => (row >> (weight - 2 - i) & 1) != 0 ? Letter.One : Letter.Zero), Letter.One];

    public static string TableName(int weight) => FormattableString.Invariant($"mzv-{weight:00}.txt");

    private static IEnumerable<int[][]> Products(int weight, int first) => weight == 0
        ? [[]]
        : Generators.Index().Skip(first).Where(generator => generator.Item.Sum() <= weight).SelectMany(generator =>
            Products(weight - generator.Item.Sum(), generator.Index).Select(rest => (int[][])[generator.Item, .. rest]));
}
