namespace PolyLog.Dsl;

/// <summary>Expands terms whose functions of x are words with the argument x. A series with logarithms is a list: entry k multiplies logᵏ x.</summary>
internal sealed class SeriesExpander(Symbol x, CancellationToken cancellationToken)
{
    private readonly WordAtom _logarithm = new(AtomKind.G, [Letter.Zero], Letter.Of(x));
    private readonly Dictionary<Word, (int Order, UnivariatePolynomial[] Series)> _words = [];
    private readonly Dictionary<(Algebraic, int), LaurentSeries[]> _coefficients = [];

    public void AddExpansion(ExprBuilder builder, Term term, int order)
    {
        var scale = term.Coefficient.Terms[0].Factor.Scale;
        var rest = term.Monomial.Keep(factor => !factor.Atom.DependsOn(x) || factor.Atom.Equals(_logarithm));
        var functions = term.Monomial.Keep(factor => factor.Atom.DependsOn(x) && !factor.Atom.Equals(_logarithm));
        if (functions.FirstOrDefault(factor => factor is not { Atom: WordAtom, Power: > 0 }).Atom is { } other)
        {
            throw new PolyLogException($"{ExprText.Quote(other.ToString())} cannot be expanded in {x}: it is no polylogarithm, or stands in a denominator.");
        }

        foreach (var prefactor in _coefficients.Memo((term.Coefficient / scale, order), key => Expand(key.Item1, order)))
        {
            int depth = order - prefactor.Valuation;
            UnivariatePolynomial[] product = depth < 0 ? [] : [prefactor.Terms];
            foreach (var (atom, power) in functions)
            {
                for (int i = 0; i < power && product.Any(row => !row.IsZero); i++)
                {
                    product = Multiply(product, SeriesOf(((WordAtom)atom).Letters, depth), depth);
                }
            }

            foreach (var (logarithms, row) in product.Index().Where(entry => !entry.Item.IsZero))
            {
                var value = Algebraic.Sum(Enumerable.Range(0, row.Degree + 1).Select(n => row[n] * ((Algebraic)x).Pow(n + prefactor.Valuation)));
                builder.Add(rest * Monomial.Of(_logarithm, logarithms), value * scale);
            }
        }
    }

    private static UnivariatePolynomial[] Multiply(UnivariatePolynomial[] left, UnivariatePolynomial[] right, int order)
    {
        UnivariatePolynomial[] product = [.. Enumerable.Repeat(UnivariatePolynomial.Zero, left.Length + right.Length - 1)];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                product[i + j] += left[i].Times(right[j], order);
            }
        }

        return product;
    }

    /// <summary>One series for each product of the square roots that hold x.</summary>
    private LaurentSeries[] Expand(Algebraic coefficient, int order) =>
    [
        .. coefficient.Terms.GroupBy(term => new Word([.. term.Roots.Where(root => root.DependsOn(x)).Select(root => Letter.Of(root.Radicand))])).Select(group =>
        {
            var rational = Algebraic.Gather([.. group.Select(term => term with { Roots = Array.FindAll(term.Roots, root => !root.DependsOn(x)) })]);
            int[] shifts = [.. group.Key.Select(HalfValuation)];
            var series = LaurentSeries.Of(new UnivariateFraction(rational, x), x, Algebraic.Zero, order - shifts.Sum());
            int depth = order - shifts.Sum() - series.Valuation;
            var terms = depth < 0 ? series.Terms : group.Key.Zip(shifts).Aggregate(series.Terms, (product, root) =>
            {
                var radicand = LaurentSeries.Of(new UnivariateFraction(root.First.Value, x), x, Algebraic.Zero, 2 * root.Second + depth).Terms;
                return product.Times(radicand.NormalisedPower(Rational.Of(1, 2), depth), depth) * Radicals.Sqrt(radicand[0]);
            });
            return new LaurentSeries(series.Valuation + shifts.Sum(), terms);
        }),
    ];

    /// <summary>A radicand must be real, or a complex correction could carry it across the cut.</summary>
    private int HalfValuation(Letter radicand) =>
        !radicand.Value.HasRoots && LaurentSeries.Leading(radicand.Value, x).Valuation is int valuation && valuation % 2 == 0
            ? valuation / 2
            : throw new PolyLogException($"The square root of {ExprText.Quote(radicand.ToString())} has no expansion in integer powers of {x} that the library can find.");

    /// <summary>The word's series through at least this order, built up from its shortest suffix.</summary>
    private UnivariatePolynomial[] SeriesOf(Word word, int order)
    {
        UnivariatePolynomial[] series = [UnivariatePolynomial.One];
        if (word.Count(letter => letter != Letter.Zero) > order)
        {
            return [UnivariatePolynomial.Zero];
        }

        for (int start = word.Count - 1; start >= 0; start--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var suffix = word[start..];
            series = _words.TryGetValue(suffix, out var known) && known.Order >= order ? known.Series : (_words[suffix] = (order, Integrate(word[start], series, order))).Series;
        }

        return series;
    }

    /// <summary>
    /// Solves x·f′ = x·(p′/p)·g term by term, with p = x − a for an ordinary letter. Without logarithms this is the
    /// recursion of the Z-sums (Moch, Uwer and Weinzierl, arXiv:hep-ph/0110083).
    /// </summary>
    private UnivariatePolynomial[] Integrate(Letter letter, UnivariatePolynomial[] inner, int order)
    {
        var p = letter.DependsOn(x) ? new UnivariateFraction(letter.Value, x).Numerator : new UnivariatePolynomial([-letter.Value, 1]);
        var rows = new UnivariatePolynomial[inner.Length + 1];
        var derivatives = Array.ConvertAll(inner, g => letter == Letter.Zero ? g : Divide(g.Times(p.Derivative() * new UnivariatePolynomial([0, 1]), order), p, order));
        for (int k = inner.Length; k >= 0; k--)
        {
            var row = new Algebraic[k == inner.Length ? 1 : order + 1];
            row[0] = k > 0 ? derivatives[k - 1][0] / k : Algebraic.Zero;
            for (int n = 1; n < row.Length; n++)
            {
                row[n] = (derivatives[k][n] - rows[k + 1][n] * (k + 1)) / n;
            }

            rows[k] = new(row);
        }

        return rows[^1].IsZero ? rows[..^1] : rows;
    }

    private static UnivariatePolynomial Divide(UnivariatePolynomial series, UnivariatePolynomial divisor, int order)
    {
        var (quotient, inverse) = (new Algebraic[order + 1], divisor[0].Inverse());
        for (int n = 0; n <= order; n++)
        {
            quotient[n] = (series[n] - Algebraic.Sum(Enumerable.Range(1, Math.Min(n, divisor.Degree)).Select(k => divisor[k] * quotient[n - k]))) * inverse;
        }

        return new(quotient);
    }
}
