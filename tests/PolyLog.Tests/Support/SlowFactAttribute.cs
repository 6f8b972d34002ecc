namespace PolyLog.Tests;

/// <summary>A test that is slow or needs another program, and so runs only on request.</summary>
public sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute() => Skip = IsRequested ? null : "Set POLYLOG_SLOW_TESTS=1 to run it.";

    public static bool IsRequested => Environment.GetEnvironmentVariable("POLYLOG_SLOW_TESTS") == "1";
}
