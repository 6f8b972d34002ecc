using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Running;

namespace PolyLog.Benchmarks;

internal static class Program
{
    /// <summary>Takes BenchmarkDotNet's arguments, and <c>--input FILE</c> for the benchmarks that need a large expression.</summary>
    private static int Main(string[] arguments)
    {
        var config = DefaultConfig.Instance.WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
        int option = Array.IndexOf(arguments, "--input");
        if (option < 0)
        {
            config.AddFilter(new SimpleFilter(benchmark => benchmark.Descriptor.Type != typeof(LargeExpressionBenchmarks)));
        }
        else if (File.Exists(arguments.ElementAtOrDefault(option + 1)))
        {
            Environment.SetEnvironmentVariable(LargeExpressionBenchmarks.InputVariable, Path.GetFullPath(arguments[option + 1]));
            arguments = [.. arguments[..option], .. arguments[(option + 2)..]];
        }
        else
        {
            Console.Error.WriteLine("--input needs the path of an existing file.");
            return 2;
        }

        var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(arguments, config);
        return summaries.All(summary => summary.Reports.All(report => report.Success)) ? 0 : 1;
    }
}
