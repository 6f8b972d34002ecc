using System.Text;

namespace PolyLog.Dsl;

/// <summary>Text with the name that errors in it are reported under.</summary>
internal sealed record SourceText(string Name, string Text)
{
    /// <summary>Decodes UTF-8, or UTF-16 and UTF-32 with a byte-order mark. Other bytes are harmless in comments, and an error elsewhere.</summary>
    public static SourceText Read(string name, Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return new(name, reader.ReadToEnd());
    }

    public ParseException Error(int position, string reason, Exception? cause = null)
    {
        int line = 1, lineStart = 0;
        for (int i = 0; i < position; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
            {
                (line, lineStart) = (line + 1, i + 1);
            }
        }

        return new(Name, line, position - lineStart + 1, reason, cause);
    }
}
