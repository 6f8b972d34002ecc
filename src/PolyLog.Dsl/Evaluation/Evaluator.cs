using PolyLog.Numerics;

namespace PolyLog.Dsl;

/// <summary>
/// One expression at one point. Letters and coefficients are substituted exactly, once, so that whether a letter is zero,
/// at the end point or on the path never depends on the working precision.
/// </summary>
internal sealed class Evaluator
{
    private readonly Point _point;
    private readonly Expr _expression;
    private readonly HashSet<Letter> _otherSide;
    private readonly Dictionary<Letter, Letter> _numbers = [];
    private readonly List<Letter> _distinctNumbers = [Letter.Zero];
    private readonly Dictionary<Letter, ArgumentGroup> _groups = [];
    private readonly Dictionary<Atom, GForm> _forms = [];
    private readonly Dictionary<Expr, Algebraic[]> _coefficients = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Atom> _prepared = [];
    private bool _hasDependentRoots;
    private long _weight;
    private long _letterBits;
    private long _coefficientBits;

    public Evaluator(Expr expression, Point point, IEnumerable<Letter> otherSide)
    {
        (_expression, _point) = (expression, point);
        Letter[] sided = [.. otherSide];
        point.Require(expression.Symbols.Union(sided.SelectMany(letter => letter.Variables)), "There is");
        _otherSide = [.. sided.Select(NumberOf)];
        Prepare(expression);
    }

    /// <summary>How many bits a value of this shape can plausibly lose by being small or by cancelling, judged from the size of its numbers.</summary>
    public long PlausibleLoss => (_weight + 2) * _letterBits + 2 * _coefficientBits;

    /// <summary>The value at a working precision, or null where that cannot tell a denominator from zero or an argument from a cut.</summary>
    public Ball? At(int bits, Work work)
    {
        foreach (var group in work.Track(_groups.Values))
        {
            group.Compute(bits, work.Cancellation);
        }

        return ValueOf(_expression, bits, []);
    }

    private static long Size(Algebraic number) => number.Terms.Sum(term => term.Factor.Scale.BitLength + term.Roots.Sum(root => Size(root.Radicand)));

    private void Prepare(Expr expression)
    {
        _coefficients[expression] = Array.ConvertAll(expression.Terms, term => _point.Apply(term.Coefficient));
        _coefficientBits = _coefficients[expression].Select(Size).Append(_coefficientBits).Max();
        _weight = expression.Terms.Select(term => term.Monomial.Sum(f => (long)Math.Abs(f.Power) * (f.Atom.Weight ?? 1))).Append(_weight).Max();
        foreach (var atom in expression.Atoms.Where(_prepared.Add))
        {
            if (FormAtPoint(atom) is { } form)
            {
                Register(atom, form);
            }
            else if (atom is LogAtom or PowerAtom)
            {
                Array.ForEach(((CompoundAtom)atom).Arguments, Prepare);
            }
            else if (atom != ConstantAtom.Pi)
            {
                throw atom == ConstantAtom.Regulator
                    ? new DivergenceException($"The expression diverges: it still holds the regulator {atom}.")
                    : new PolyLogException($"There is no value for the unknown function {ExprText.Quote(atom.ToString())}.");
            }
        }
    }

    private GForm? FormAtPoint(Atom atom)
    {
        // The letters of a Li divide by its arguments, so those are put in first.
        var source = atom is SumAtom sum ? new SumAtom(sum.Kind, sum.Indices.Map(NumberOf), sum.Arguments.Map(NumberOf)) : atom;
        if (source is SumAtom { IntegerIndices: { } indices } && indices.Any(index => index <= 0))
        {
            throw new PolyLogException($"{atom} becomes {source}, but only positive integer indices can be evaluated.");
        }

        return GForm.Of(source) is { } form ? new(form.Sign, form.Letters.Map(NumberOf), NumberOf(form.Argument)) : null;
    }

    private void Register(Atom atom, GForm form)
    {
        if (form.Diverges)
        {
            throw new DivergenceException(form.Argument == Letter.Zero
                ? $"{ExprText.Quote(atom.ToString())} diverges at this point: it is a logarithm of zero."
                : $"{ExprText.Quote(atom.ToString())} diverges at this point: its first letter and its end point are both {form.Argument}.");
        }

        _forms[atom] = form;
        if (form.Argument != Letter.Zero && !form.Letters.IsOver(Letter.Zero))
        {
            _groups.Memo(form.Argument, argument => new(argument, _otherSide)).Add(form.Letters);
        }
    }

    /// <summary>The letter at the point. Equal numbers give one object, even where nested roots hide that they are equal.</summary>
    private Letter NumberOf(Letter letter) => _numbers.Memo(letter, _ =>
    {
        var number = Letter.Of(_point.Apply(letter.Value));
        _letterBits = Math.Max(_letterBits, Size(number.Value));
        _hasDependentRoots |= number.Value.Roots.Any(root => !root.IsIndependent);
        if (_hasDependentRoots && _distinctNumbers.Find(known => (known.Value - number.Value).Vanishes) is { } equal)
        {
            return equal;
        }

        _distinctNumbers.Add(number);
        return number;
    });

    private Ball? ValueOf(Expr expression, int bits, Dictionary<Atom, Ball?> atoms)
    {
        var sum = Ball.Zero;
        foreach (var (term, coefficient) in expression.Terms.Zip(_coefficients[expression]))
        {
            var product = coefficient.ToBall(bits);
            foreach (var (atom, power) in term.Monomial)
            {
                if (atoms.Memo(atom, _ => ValueOf(atom, bits, atoms))?.Pow(power, bits) is not { } factor)
                {
                    return null;
                }

                product = product.Multiply(factor, bits);
            }

            sum = sum.Add(product, bits);
        }

        return sum;
    }

    private Ball? ValueOf(Atom atom, int bits, Dictionary<Atom, Ball?> atoms)
    {
        if (_forms.TryGetValue(atom, out var form))
        {
            var value = form.Argument == Letter.Zero ? Ball.Zero
                : form.Letters.IsOver(Letter.Zero) ? LogarithmPower(form.Argument, form.Letters.Count, bits)
                : _groups[form.Argument].ValueOf(form.Letters);
            return form.Sign > 0 ? value : -value;
        }

        return atom switch
        {
            LogAtom log => ValueOf(log.Argument, bits, atoms)?.Log(bits),
            PowerAtom { IsReciprocal: true } power => ValueOf(power.Base, bits, atoms)?.Inverse(bits),
            PowerAtom power => ValueOf(power.Base, bits, atoms) is { } number && ValueOf(power.Exponent, bits, atoms) is { } exponent
                ? Power(number, exponent, bits)
                : null,
            _ => Ball.Pi(bits),
        };
    }

    private static Ball? Power(Ball number, Ball exponent, int bits) => number.IsExactlyZero && exponent.Centre.Re > exponent.Radius
        ? Ball.Zero
        : number.Log(bits)?.Multiply(exponent, bits).Exp(bits);

    private static Ball LogarithmPower(Letter argument, int power, int bits) => argument == Letter.One
        ? Ball.Zero
        : argument.Value.Log(bits).Pow(power, bits)!.Value.Multiply(Ball.Of(1, Integers.Factorial(power), bits), bits);
}
