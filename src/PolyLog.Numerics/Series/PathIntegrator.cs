namespace PolyLog.Numerics;

/// <summary>Carries the values of all suffixes of some words from zero to one, a stretch at a time.</summary>
internal sealed class PathIntegrator
{
    private const double LargestSeriesBits = 1L << 35;

    private readonly IReadOnlyList<PathLetter> _letters;
    private readonly SuffixTrie _trie;
    private readonly PathPlan _plan;
    private readonly FixedComplex[] _positions;
    private readonly FixedComplex[] _values;
    private readonly FixedComplex _argumentLogarithm;
    private readonly int _bits;

    private PathIntegrator(IReadOnlyList<PathLetter> letters, SuffixTrie trie, PathPlan plan, Func<int, FixedComplex> argumentLogarithm, int accuracy)
    {
        (_letters, _trie, _plan) = (letters, trie, plan);
        _bits = accuracy + GuardBits(accuracy, argumentLogarithm(8).ToComplex(8).Magnitude);
        if ((double)_bits * _bits * (trie.Weight + 1) > LargestSeriesBits)
        {
            throw new OverflowException($"Series of weight {trie.Weight} with {_bits} bits would pass the limit of 4 GiB of memory.");
        }

        _positions = [.. letters.Select(letter => letter.Approximate(plan.Bits + _bits))];
        _values = new FixedComplex[trie.Nodes.Count];
        _argumentLogarithm = argumentLogarithm(_bits);
    }

    /// <summary>G(word; 1) for each word within 2^−accuracy, where a trailing zero stands for log t plus the argument's logarithm.</summary>
    public static Ball[] Integrate(
        IReadOnlyList<PathLetter> letters, IReadOnlyList<int[]> words, Func<int, FixedComplex> argumentLogarithm,
            int accuracy, CancellationToken cancellationToken)
    {
        var integrator = new PathIntegrator(letters, new SuffixTrie(words), new PathPlan(letters, cancellationToken), argumentLogarithm, accuracy);
        foreach (var stretch in integrator._plan.Stretches)
        {
            integrator.Advance(stretch, cancellationToken);
        }

        return Array.ConvertAll(integrator._trie.NodeOfWord, node =>
            new Ball(integrator._values[node] >> (integrator._bits - accuracy - 2), 4, -accuracy - 2, false));
    }

    /// <summary>
    /// If no letter's logarithm varies by more than Λ along the path, a word of length k is at most Λᵏ/k!. That bounds
    /// both the size of the numbers that get rounded or cut off and how much a later stretch can magnify the error.
    /// </summary>
    private int GuardBits(int accuracy, double argumentLogarithm)
    {
        double variation = _plan.Stretches.Sum(stretch => stretch.LogarithmBound + 1) + argumentLogarithm + Math.Log(accuracy + 64);
        double growth = 0;
        for (int k = 1; k <= _trie.Weight && k < variation; k++)
        {
            growth += Math.Log2(variation / k);
        }

        double roundings = (double)_plan.Stretches.Count * (accuracy + 64 + 2 * growth) * Math.Pow(_trie.Weight + 1, 3);
        return (int)(2 * growth + Math.Log2(roundings)) + 12;
    }

    private void Advance(Stretch stretch, CancellationToken cancellationToken)
    {
        FixedComplex from = stretch.From << _bits, to = stretch.To << _bits;
        var centre = stretch.Letter is { } letter ? _positions[letter] : (from + to) >> 1;
        var reach = stretch.Letter is null ? to - centre : stretch.Reach << _bits;
        var place = stretch.Letter is null ? (LetterPlace?)null : _letters[stretch.Letter.Value].Place;
        FixedComplex entry = FixedComplex.Quotient(from - centre, reach, _bits), exit = FixedComplex.Quotient(to - centre, reach, _bits);
        var logarithm = place switch
        {
            LetterPlace.Start => Elementary.Log(to, _plan.Bits + _bits, _bits) + _argumentLogarithm,
            LetterPlace.Above or LetterPlace.Below => LogarithmAcross(from - centre, to - centre, place == LetterPlace.Above ? 1 : -1),
            _ => default,
        };

        FixedComplex[] ratios = [.. _positions.Select((a, i) => i == stretch.Letter ? default : FixedComplex.Quotient(reach, a - centre, _bits))];
        var series = new LocalSeries[_trie.Weight + 1];
        series[0] = LocalSeries.One((int)(_bits / stretch.BitsPerTerm) + 2, _bits);
        for (int node = 0; node < _values.Length; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (first, length) = _trie.Nodes[node];
            var local = series[length] = first == stretch.Letter ? series[length - 1].IntegrateSingular() : series[length - 1].IntegrateRegular(ratios[first]);
            local.Constant = place == LetterPlace.Start ? default : _values[node] - local.Evaluate(entry, default);
            _values[node] = local.Evaluate(exit, logarithm);
        }
    }

    /// <summary>How much log(t − a) grows between two offsets from a letter a. Passing under a letter turns by up to +π.</summary>
    private FixedComplex LogarithmAcross(FixedComplex from, FixedComplex to, int side)
    {
        int scale = _plan.Bits + _bits;
        var ratio = FixedComplex.Quotient(to, from, scale);
        return ratio.Re.Sign >= 0
            ? Elementary.Log(ratio, scale, _bits)
            : Elementary.Log(-ratio, scale, _bits) + new FixedComplex(0, side * Elementary.Pi(_bits));
    }
}
