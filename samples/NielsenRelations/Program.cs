using PolyLog.Dsl;

namespace NielsenRelations;

internal static class Program
{
    /// <summary>Prints each derivation, and returns the relations that were proved.</summary>
    public static List<(Expr Left, Expr Right)> Report(TextWriter output)
    {
        var proved = new List<(Expr, Expr)>();
        foreach (var (weight, function, candidates) in NielsenReduction.Problems)
        {
            Expr nonClassical = NielsenReduction.NonClassicalPart(function, candidates, weight);
            Expr result = nonClassical + NielsenReduction.ClassicalPart(function - nonClassical, weight);
            bool holds = result.GetGs().Count == 0 && (function - result).ZeroQ();
            output.WriteLine(function);
            output.WriteLine($"  cobracket without weight one: {NielsenReduction.Obstruction(function, weight)}");
            output.WriteLine($"  which is that of:             {nonClassical}");
            output.WriteLine($"  the function equals:          {result}");
            output.WriteLine($"  proved exactly for 0 < x < 1: {holds}\n");
            proved.AddRange(holds ? [(function, result)] : []);
        }

        return proved;
    }

    private static int Main() => Report(Console.Out).Count == NielsenReduction.Problems.Count() ? 0 : 1;
}
