namespace PolyLog.Algebra;

/// <summary>Solves homogeneous linear systems over Q by elimination modulo primes and rational reconstruction.</summary>
internal static class ModularNullSpace
{
    /// <summary>
    /// Writes each of the first <paramref name="dependent"/> unknowns as a combination of the <paramref name="free"/> ones
    /// after them. The result is checked against every equation over Q.
    /// </summary>
    /// <exception cref="InvalidOperationException">The equations leave a dependent unknown open, or constrain the free ones.</exception>
    public static Rational[][] Solve(IReadOnlyList<IReadOnlyDictionary<int, BigInteger>> equations, int dependent, int free)
    {
        BigInteger[][] residues = [.. Enumerable.Range(0, dependent).Select(_ => new BigInteger[free])];
        var modulus = BigInteger.One;
        for (int index = 0; ; index++)
        {
            var field = PrimeField.Large(index);
            ulong[][] pivots = Eliminate(field, equations, dependent, free);
            ulong inverse = field.Inverse(field.Reduce(modulus));
            for (int row = 0; row < dependent; row++)
            {
                for (int k = 0; k < free; k++)
                {
                    residues[row][k] = field.ChineseRemainder(residues[row][k], modulus, inverse, field.Subtract(0, pivots[row][dependent + k]));
                }
            }

            modulus *= field.Prime;
            var bound = IntegerRoot.Floor(modulus / 2);
            Rational[][] solution = Array.ConvertAll(residues, row => Array.ConvertAll(row, residue => Reconstruct(residue, modulus, bound)));
            if (equations.All(equation => Enumerable.Range(0, free).All(k => Residual(equation, solution, k).IsZero)))
            {
                return solution;
            }
        }
    }

    /// <summary>The monic row of each dependent unknown, with the columns of the free unknowns fully reduced.</summary>
    private static ulong[][] Eliminate(PrimeField field, IReadOnlyList<IReadOnlyDictionary<int, BigInteger>> equations, int dependent, int free)
    {
        var pivots = new ulong[]?[dependent];
        foreach (var equation in equations)
        {
            var row = new ulong[dependent + free];
            foreach (var (column, value) in equation)
            {
                row[column] = field.Reduce(value);
            }

            for (int column = 0; column < row.Length; column++)
            {
                if (row[column] == 0)
                {
                    continue;
                }

                if (column >= dependent)
                {
                    throw new InvalidOperationException("The equations constrain the free unknowns.");
                }

                if (pivots[column] is not { } pivot)
                {
                    field.AddMultipleInPlace(pivots[column] = new ulong[row.Length], row, field.Inverse(row[column]));
                    break;
                }

                field.AddMultipleInPlace(row.AsSpan(column), pivot.AsSpan(column), field.Subtract(0, row[column]));
            }
        }

        ulong[][] rows = [.. pivots.Select((pivot, column) => pivot ?? throw new InvalidOperationException($"The equations leave unknown {column} open."))];
        for (int row = dependent - 1; row >= 0; row--)
        {
            for (int column = row + 1; column < dependent; column++)
            {
                field.AddMultipleInPlace(rows[row].AsSpan(dependent), rows[column].AsSpan(dependent), field.Subtract(0, rows[row][column]));
            }
        }

        return rows;
    }

    /// <summary>Wang's reconstruction: Euclid's algorithm, stopped at the first remainder within the bound.</summary>
    private static Rational Reconstruct(BigInteger residue, BigInteger modulus, BigInteger bound)
    {
        BigInteger previous = modulus, current = BigInteger.Abs(residue), previousFactor = 0, factor = 1;
        while (current > bound)
        {
            var quotient = previous / current;
            (previous, current) = (current, previous - quotient * current);
            (previousFactor, factor) = (factor, previousFactor - quotient * factor);
        }

        return Rational.Of(residue.Sign * current, factor);
    }

    private static Rational Residual(IReadOnlyDictionary<int, BigInteger> equation, Rational[][] solution, int k) =>
        equation.Aggregate(Rational.Zero, (sum, entry) =>
            sum + entry.Value * (entry.Key < solution.Length ? solution[entry.Key][k] : entry.Key == solution.Length + k ? 1 : 0));
}
