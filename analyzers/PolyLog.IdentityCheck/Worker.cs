using System.Reflection;
using PolyLog.Dsl;

namespace PolyLog.IdentityCheck;

/// <summary>Loads the user's assembly and proves its identities, in the order of their source.</summary>
internal static class Worker
{
    private const int LongestRemainder = 2000;

    public static void Run(Request request, int skipped, Action<Report> send)
    {
        foreach (var identity in IdentityFinder.In(request.Assembly).Skip(skipped))
        {
            string origin = identity.Origin;
            send(new(ReportKind.Started, origin, identity.Name));
            var (kind, text) = Check(identity);
            send(new(kind, origin, $"The identity {identity.Name} {text}"));
        }

        send(new(ReportKind.Finished));
    }

    private static (ReportKind Kind, string Text) Check(IdentityMember identity)
    {
        if (identity.Defect is { } defect)
        {
            return (ReportKind.Malformed, $"cannot be checked: {defect}.");
        }

        (int count, string? doubt) = (0, null);
        try
        {
            foreach (var equation in identity.Equations())
            {
                count++;
                string place = identity.IsSequence ? $" in its equation {count}" : "";
                try
                {
                    if (!equation.Holds())
                    {
                        string remainder = equation.Remainder();
                        string shown = remainder.Length > LongestRemainder ? $"{remainder[..LongestRemainder]} ..." : remainder;
                        return (ReportKind.False, $"is false{place}. Left minus right is {shown}");
                    }
                }
                catch (UndecidedException obstacle)
                {
                    // A later equation may still be false, which is the more useful news.
                    doubt ??= $"is not proved{place}. {obstacle.Message}";
                }
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            while (error is TargetInvocationException or TypeInitializationException && error.InnerException is { } cause)
            {
                error = cause;
            }

            return (ReportKind.Failed, $"was not proved: it threw {error.GetType().Name}: {error.Message}");
        }

        return count == 0 ? (ReportKind.Malformed, "gives no equation.") : doubt is null ? (ReportKind.Proved, "holds.") : (ReportKind.Undecided, doubt);
    }
}
