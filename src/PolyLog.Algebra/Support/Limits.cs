using System.Globalization;

namespace PolyLog.Algebra;

/// <summary>Sizes past which an operation refuses at once instead of exhausting time or memory.</summary>
internal static class Limits
{
    public const int Exponent = 100_000;
    public const int FactoringDegree = 1_000;
    public const long IntegerBits = 1 << 24;
    public const long PolynomialCells = 1 << 28;

    public static void Require(double size, long limit, string what)
    {
        if (size > limit)
        {
            throw new OverflowException(string.Create(CultureInfo.InvariantCulture, $"{what} is {size:G10}, above the limit of {limit}."));
        }
    }
}
