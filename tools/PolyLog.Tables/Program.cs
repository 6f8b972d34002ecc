using PolyLog.Dsl;

namespace PolyLog.Tables;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        if (arguments is not [var directory] || !Directory.Exists(directory))
        {
            Console.Error.WriteLine("Usage: dotnet run -c Release --project tools/PolyLog.Tables -- src/PolyLog.Dsl/Constants/Tables");
            return 2;
        }

        for (int weight = 3; weight <= ZetaBasis.HighestWeight; weight++)
        {
            string path = Path.Combine(directory, ZetaBasis.TableName(weight));
            File.WriteAllText(path, DoubleShuffle.Table(weight));
            Console.WriteLine(path);
        }

        return 0;
    }
}
