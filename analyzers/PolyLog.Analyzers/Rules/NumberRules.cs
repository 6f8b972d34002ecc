using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PolyLog.Analyzers;

/// <summary>C# arithmetic that does not mean what it does in a formula: integer division, ^, and floating point.</summary>
internal static class NumberRules
{
    private enum Destination
    {
        Elsewhere,
        Expression,
        Fraction,
    }

    public static void Check(Body body, IOperation operation)
    {
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } division && division.Type.IsInteger())
        {
            CheckDivision(body, division);
        }
        else if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr, Syntax: BinaryExpressionSyntax syntax } caret)
        {
            CheckCaret(body, caret, syntax);
        }
        else if (operation.Type.IsFloatingPoint() && !operation.IsImplicit && NeedsExactValue(body, operation))
        {
            var mend = ExactNumbers.Spelling(body.Library, operation) is { } exact ? new Mend("Write the exact number", operation.Syntax.Span, exact) : null;
            body.Report(Diagnostics.InexactNumber, operation, mend, Body.Quote(operation));
        }
    }

    /// <summary>
    /// A dividend that varies may always be a multiple of the divisor, as in n(n + 1)/2; a constant one over a varying divisor is meant as a
    /// fraction.
    /// </summary>
    private static void CheckDivision(Body body, IBinaryOperation division)
    {
        long? ValueOf(IOperation operand) =>
            operand.Integer() ?? (operand.WithoutConversions() is ILocalReferenceOperation local ? body.Locals.ValueAt(local).Integer() : null);
        if (ValueOf(division.LeftOperand) is { } dividend and not 0
            && (ValueOf(division.RightOperand) is not { } divisor || (divisor != 0 && (BigInteger)dividend % divisor != 0))
            && DestinationOf(body, division) is not Destination.Elsewhere and var destination)
        {
            string fraction = $"{body.Library.Spelling("Q", division)}({division.LeftOperand.Syntax}, {division.RightOperand.Syntax})";
            var mend = destination == Destination.Expression ? new Mend("Write the fraction with Q", division.Syntax.Span, fraction) : null;
            body.Report(Diagnostics.TruncatingDivision, division, mend, Body.Quote(division));
        }
    }

    private static void CheckCaret(Body body, IBinaryOperation caret, BinaryExpressionSyntax syntax)
    {
        var destination = caret.Type.IsInteger() ? DestinationOf(body, caret) : HoldsValue(body, caret) ? Destination.Expression : Destination.Elsewhere;
        if (destination == Destination.Elsewhere || caret.Type?.SpecialType == SpecialType.System_Boolean)
        {
            return;
        }

        // The operands that the writer saw are those next to the sign, whatever C# has bound to it.
        ExpressionSyntax powerBase = syntax.Left, exponent = syntax.Right;
        while (((powerBase as BinaryExpressionSyntax)?.Right ?? (powerBase as PrefixUnaryExpressionSyntax)?.Operand) is { } nearer)
        {
            powerBase = nearer;
        }

        while (exponent is BinaryExpressionSyntax outer)
        {
            exponent = outer.Left;
        }

        var (type, power) = (caret.SemanticModel!.GetTypeInfo(powerBase).Type, (exponent as ParenthesizedExpressionSyntax)?.Expression ?? exponent);
        bool isTower = new[] { powerBase.GetFirstToken().GetPreviousToken(), exponent.GetLastToken().GetNextToken() }.Any(token =>
            token.IsKind(SyntaxKind.CaretToken));
        string? text = isTower ? null
            : !type.IsInteger() ? $"{powerBase}.Pow({power})"
            : destination == Destination.Expression ? $"{body.Library.Spelling("Q", caret)}({powerBase}, 1).Pow({power})"
            : $"System.Numerics.BigInteger.Pow({powerBase}, {power})";
        var mend = text is null ? null : new Mend("Write the power with Pow", TextSpan.FromBounds(powerBase.SpanStart, exponent.Span.End), text);
        body.Report(Diagnostics.CaretForPower, syntax.OperatorToken.GetLocation(), mend);
    }

    /// <summary>Where an integer ends up after more arithmetic. A cast on the way shows that truncation is meant.</summary>
    private static Destination DestinationOf(Body body, IOperation number)
    {
        var outer = number.Parent;
        while (outer is not null && outer.Type.IsInteger()
            && (outer.IsArithmetic() || outer is IConversionOperation { IsImplicit: true } or IConditionalOperation))
        {
            outer = outer.Parent;
        }

        return outer switch
        {
            IConversionOperation conversion when body.Library.IsExpr(conversion.Type) => Destination.Expression,
            IArgumentOperation argument => body.Library.CallOf(argument.Parent) switch
            {
                { Name: "Pow" } power when body.Library.IsExpr(power.Operation.Type) => Destination.Expression,
                { Name: "Q" } => Destination.Fraction,
                _ => Destination.Elsewhere,
            },
            _ => Destination.Elsewhere,
        };
    }

    /// <summary>These are places where the compiler has failed to bind, and casts, which would truncate on their way through an integer.</summary>
    private static bool NeedsExactValue(Body body, IOperation number)
    {
        var outer = number.Parent;
        while (outer is ITupleOperation or ICollectionExpressionOperation
            || (outer is IConversionOperation { IsImplicit: true } conversion && !body.Library.IsExpr(conversion.Type)))
        {
            outer = outer.Parent;
        }

        return outer switch
        {
            IConversionOperation conversion => body.Library.IsExpr(conversion.Type),
            IBinaryOperation binary => binary.Type?.TypeKind == TypeKind.Error && HoldsValue(body, binary),
            ICompoundAssignmentOperation assignment => assignment.OperatorMethod is null && body.Library.IsValue(assignment.Target.Type),
            IInvalidOperation { Syntax: InvocationExpressionSyntax call } => number.SemanticModel!.GetSymbolInfo(call).CandidateSymbols.Any(body.Library.Owns),
            _ => false,
        };
    }

    /// <summary>Whether an operand is one of the library's values, or is arithmetic with one that the compiler could not bind.</summary>
    private static bool HoldsValue(Body body, IOperation operation)
    {
        var pending = new Stack<IOperation>(operation.ChildOperations);
        while (pending.Count > 0)
        {
            var operand = pending.Pop().WithoutConversions();
            if (body.Library.IsValue(operand.Type))
            {
                return true;
            }

            foreach (var inner in operand.ChildOperations.Where(_ =>
                operand is IBinaryOperation or IUnaryOperation && operand.Type?.TypeKind == TypeKind.Error))
            {
                pending.Push(inner);
            }
        }

        return false;
    }
}
