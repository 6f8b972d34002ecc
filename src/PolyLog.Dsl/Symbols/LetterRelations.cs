namespace PolyLog.Dsl;

/// <summary>
/// Finds the multiplicative relations between letters with square roots, which factoring cannot see: 2 + x + 3√x is (1 + √x)(2 + √x).
/// The parts of their logarithmic derivatives that hold roots are sampled at integer points, and each relation that these suggest
/// is then checked exactly.
/// </summary>
internal static class LetterRelations
{
    private const int LargestPower = 48;

    /// <summary>The letters that are products of powers of simpler ones, with those products.</summary>
    public static Dictionary<Letter, (Letter Letter, Rational Power)[]> Find(IEnumerable<Letter> alphabet, LetterFactoring factoring)
    {
        Letter[] letters = [.. alphabet.Where(letter => letter.Value.HasRoots && !letter.IsConstant)
            .OrderBy(letter => letter.ToString().Length).ThenBy(letter => letter)];
        var relations = new Dictionary<Letter, (Letter, Rational)[]>();

        // Each row is a sampled derivative followed by the combination of letters that gives it.
        var pivots = new List<(int Column, Rational[] Row)>();
        foreach (var (index, sample) in (letters.Length < 2 ? [] : Sample(letters)).Index())
        {
            Rational[] row = [.. sample, .. letters.Select((_, i) => i == index ? Rational.One : Rational.Zero)];
            foreach (var (column, pivot) in pivots.Where(pivot => !row[pivot.Column].IsZero))
            {
                var factor = row[column] / pivot[column];
                row = [.. row.Zip(pivot, (a, b) => a - factor * b)];
            }

            if (Array.FindIndex(row, entry => !entry.IsZero) is int first && first < sample.Length)
            {
                pivots.Add((first, row));
            }
            else if (Verify(letters, row[sample.Length..], index, factoring) is { } product)
            {
                relations[letters[index]] = product;
            }
        }

        return relations;
    }

    private static Rational[][] Sample(Letter[] letters)
    {
        var variables = new Word(letters).Variables;
        var parts = Array.ConvertAll(letters, letter => variables
            .SelectMany(x => letter.Value.LogarithmicDerivative(x).Terms.Where(term => term.Roots.Length > 0)
                .Select(term => (Key: (x, Algebraic.Of(term with { Factor = RationalFunction.One })), term.Factor)))
            .ToDictionary(part => part.Key, part => part.Factor));
        var samples = Array.ConvertAll(letters, _ => new List<Rational>());
        var random = new SeededRandom(new Word(letters).Hash);
        foreach (var (key, users) in parts.SelectMany(part => part.Keys).CountBy(key => key))
        {
            for (int taken = 0; taken < users;)
            {
                var point = new Substitution(variables.ToDictionary(x => x, _ => (Algebraic)(long)random.NextNonZero(1 << 10)));
                var functions = Array.ConvertAll(parts, part => part.GetValueOrDefault(key, RationalFunction.Zero));
                if (!functions.SelectMany(function => function.Denominator).Any(factor => point.Apply(factor.Polynomial).IsZero))
                {
                    taken++;
                    foreach (var (sample, function) in samples.Zip(functions))
                    {
                        sample.Add(point.Apply((Algebraic)function).SplitScale().Scale);
                    }
                }
            }
        }

        return Array.ConvertAll(samples, sample => sample.ToArray());
    }

    /// <summary>If the relation holds, the product of the letters to these powers is a number times a function whose square is rational.</summary>
    private static (Letter, Rational)[]? Verify(Letter[] letters, Rational[] powers, int dependent, LetterFactoring factoring)
    {
        Rational scale = Rational.CommonDenominator(powers);
        if (powers.Any(power => !(power * scale).TryGetInt32(out int integer) || Math.Abs(integer) > LargestPower))
        {
            return null;
        }

        var rest = letters.Zip(powers).Aggregate(Algebraic.One, (product, factor) => product * factor.First.Value.Pow((int)(factor.Second * scale).Numerator));
        var first = rest.Terms[0];
        var function = Algebraic.Of(first with { Roots = Array.FindAll(first.Roots, root => root.Variables.Length > 0) });
        return (rest / function) is { IsConstant: true } number
            ? LetterFactoring.Merge(
            [
                .. factoring.Raised(function, scale.Inverse()),
                .. factoring.Raised(number, scale.Inverse()),
                .. letters.Zip(powers, (letter, power) => (letter, -power)).Take(dependent),
            ])
            : null;
    }
}
