namespace PolyLog.Cli;

/// <summary>Finds and reads scripts.</summary>
internal static class ScriptFiles
{
    public static SourceText Read(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return SourceText.Read(path, stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = error is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "there is no such file"
                : Directory.Exists(path) ? "it is a directory"
                : error.Message;
            throw new PolyLogException($"Cannot read {new Datum.Text(path)}: {reason}.", error);
        }
    }

    /// <summary>A relative path starts at the current directory, as in Mathematica, and failing that beside the script that names it.</summary>
    public static string Locate(string path, SourceText script) =>
        !File.Exists(path) && Path.Combine(Path.GetDirectoryName(script.Name) ?? "", path) is var beside && File.Exists(beside) ? beside : path;
}
