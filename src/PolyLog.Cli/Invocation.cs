using static PolyLog.Dsl.Datum;

namespace PolyLog.Cli;

/// <summary>A command of the script language.</summary>
/// <param name="Usage">Its arguments, as an error shows them.</param>
/// <param name="Required">How many arguments it needs.</param>
/// <param name="Run">What it does.</param>
internal sealed record ScriptCommand(string Usage, int Required, Func<Invocation, Datum> Run)
{
    /// <summary>How many more arguments it may take before its options.</summary>
    public int Optional { get; init; }

    public string[] Options { get; init; } = [];
}

/// <summary>The checked arguments and options of one call.</summary>
internal sealed class Invocation
{
    private readonly Datum[] _arguments;
    private readonly Dictionary<string, Datum> _options = [];

    public Invocation(string name, ScriptCommand command, Datum[] arguments)
    {
        Name = name;
        int positional = Math.Min(arguments.Length, command.Required + command.Optional);
        _arguments = arguments[..positional];
        if (positional < command.Required || !arguments[positional..].All(argument => argument is Rule))
        {
            throw new PolyLogException($"{name} is written {name}[{command.Usage}].");
        }

        foreach (var option in arguments[positional..].Cast<Rule>())
        {
            if (!command.Options.Contains(option.From.ToString()) || !_options.TryAdd(option.From.ToString(), option.To))
            {
                throw new PolyLogException(command.Options.Length == 0
                    ? $"{name} takes no options."
                    : $"{name} cannot take the option {option.From.Quoted} here; it takes {string.Join(", ", command.Options)}, each once.");
            }
        }
    }

    public string Name { get; }

    public int Count => _arguments.Length;

    public Datum this[int index] => _arguments[index];

    /// <summary>The value of an option; null if it is not given, or is Automatic.</summary>
    public Datum? Option(string name) => _options.GetValueOrDefault(name) is { } value and not Keyword { Name: "Automatic" } ? value : null;

    /// <summary>Applies an operation to the first argument, or to each expression in it if it is a list.</summary>
    public Datum Map(Func<Expr, Datum> operation) => Map(this[0], operation);

    public Datum Map(Func<Expr, Expr> operation) => Map(expression => new Scalar(operation(expression)));

    /// <summary>The expressions that <see cref="Map(Func{Expr, Datum})"/> visits, in its order.</summary>
    public List<Expr> Expressions()
    {
        var expressions = new List<Expr>();
        Map(expression =>
        {
            expressions.Add(expression);
            return expression;
        });
        return expressions;
    }

    /// <summary>A list of rules from variables to values.</summary>
    public (Variable Variable, Expr Value)[] Point(Datum rules) => Array.ConvertAll(rules.AsItems(), item =>
        item is Rule rule ? (rule.From.ToVariable(Name), rule.To.ToExpr(Name)) : throw item.Mismatch(Name, "a rule such as x -> 1/2"));

    private Datum Map(Datum value, Func<Expr, Datum> operation) => value switch
    {
        ItemList list => new ItemList(Array.ConvertAll(list.Items, item => Map(item, operation))),
        Rule rule => rule with { To = Map(rule.To, operation) },
        _ => operation(value.ToExpr(Name)),
    };
}
