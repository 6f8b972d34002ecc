using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;

namespace PolyLog.Benchmarks;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        var config = DefaultConfig.Instance.WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
        var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(arguments, config);
        return summaries.All(summary => summary.Reports.All(report => report.Success)) ? 0 : 1;
    }
}
