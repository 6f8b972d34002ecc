using System.Text;

namespace PolyLog.Cli;

internal static class Program
{
    // Recursion follows the weight of a function, which has no fixed cap.
    private const int StackBytes = 256 << 20;

    private static int Main(string[] arguments)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), utf8);
        using var error = new StreamWriter(Console.OpenStandardError(), utf8);
        int exitCode = 0;
        var thread = new Thread(() => exitCode = CommandLine.Run(arguments, Console.OpenStandardInput(), output, error), StackBytes);
        thread.Start();
        thread.Join();
        return exitCode;
    }
}
