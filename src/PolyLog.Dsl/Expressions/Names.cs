namespace PolyLog.Dsl;

/// <summary>
/// Which names are free for variables and unknown functions. A name with a meaning in Mathematica or PolyLogTools is not:
/// treating Gamma[3] or Infinity as an unknown would give wrong answers in silence.
/// </summary>
internal static class Names
{
    private static readonly HashSet<string> Constants = Set("""
        I Pi E True False Null Automatic Infinity ComplexInfinity Indeterminate EulerGamma Catalan GoldenRatio Degree Glaisher
        HPLs6 HPLs7a HPLs7b HPLs8a HPLs8b HPLs8c HPLs8d
        """);

    private static readonly HashSet<string> Heads = Set("""
        G H HPL Li PolyLog Log Zeta MZV Sqrt Derivative List Plus Times Power Rule Set Part Rational Complex
        Exp Gamma LogGamma PolyGamma Beta Binomial Factorial Pochhammer HarmonicNumber Hypergeometric2F1 HypergeometricPFQ Log2 Log10
        Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh Coth ArcSin ArcCos ArcTan ArcCot ArcSinh ArcCosh ArcTanh ArcCoth EllipticK EllipticE
        Abs Re Im Arg Sign Conjugate Min Max Floor Ceiling Round Mod Chop Root Subscript SeriesData Hlog MultiZeta
        D N Integrate NIntegrate Limit Series Normal Sum Product Table Range Map Apply Do If Module Print Solve Total Get
        Expand Factor Together Apart Cancel Collect Coefficient Simplify FullSimplify PowerExpand FunctionExpand
        Length First Last Join Flatten Union Sort Variables Numerator Denominator Thread Dispatch ReplaceAll
        GToH HToG GToHPL HPLToG HToHPL HPLToH GToLi LiToG ShuffleG StuffleLi ExtractZeroes ShuffleRegulate DecomposeToLyndonWords
        GetGs GetGArguments GetGIndices GetWeightTerms NormalizeG GArgumentSimplify GatherTranscendentals GatherPrefactors
        GCoefficientSimplify ExpandPolyLogs DG GIntegrate Ginsh ToFibrationBasis ZeroQ RunPSLQ PSLQFit ZSum
        Delta Antipode ProductProjector Cobracket CT CTW CiTi Wedge SymbolMap ComputeSymbol ToSymbol SymbolExpand SymbolFactor
        GetSymbolAlphabet IntegrabilityCondition DeltaDeconcatenation AntipodeDeconcatenation CobracketDeconcatenation FiberSymbol
        SV cG cC cGToG cCTocG cCToG cGIntegrate DeltaSV AntipodeSV ProductProjectorSV CobracketSV
        FindIntegrationOrder CanonicalSolution IntegrableSymbols
        """);

    public static bool IsStart(char character) => char.IsLetter(character) || character == '$';

    public static bool IsPart(char character) => IsStart(character) || char.IsAsciiDigit(character);

    public static bool IsReserved(string name, bool hasArguments) =>
        Constants.Contains(name) || name.StartsWith("PLT$", StringComparison.Ordinal) || (hasArguments && Heads.Contains(name));

    public static string RequireFree(string name, bool hasArguments)
    {
        if (name.Length == 0 || !IsStart(name[0]) || !name.All(IsPart))
        {
            throw new PolyLogException($"'{name}' is not a name: a name is a letter followed by letters and digits.");
        }

        return IsReserved(name, hasArguments)
            ? throw new PolyLogException(
                $"{name} is not supported here: the name has a meaning in Mathematica or PolyLogTools, so it cannot stand for an unknown.")
            : name;
    }

    private static HashSet<string> Set(string names) => [.. names.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)];
}
