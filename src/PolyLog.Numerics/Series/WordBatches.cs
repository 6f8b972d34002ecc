namespace PolyLog.Numerics;

/// <summary>Evaluates many words with one argument. Words over like alphabets share a path and their suffixes.</summary>
internal static class WordBatches
{
    // Each letter of a batch can lengthen the path of all its words, so unrelated words are better kept apart.
    private const int SharedLetters = 12;
    private const int OpenBatches = 64;

    /// <summary>The values of non-empty words, given as indices into distinct letters, within 2^−accuracy. A divergent word is regularised.</summary>
    public static Ball[] Evaluate(
        IReadOnlyList<PathLetter> letters, IReadOnlyList<int[]> words, Func<int, FixedComplex> argumentLogarithm,
            int accuracy, CancellationToken cancellationToken)
    {
        var batches = new List<(HashSet<int> Alphabet, List<int> Words)>();
        foreach (var (index, alphabet) in words.Select(word => word.ToHashSet()).Index().OrderByDescending(entry => entry.Item.Count))
        {
            int found = batches.FindIndex(Math.Max(0, batches.Count - OpenBatches), batch =>
                batch.Alphabet.Count + alphabet.Count(letter => !batch.Alphabet.Contains(letter)) <= Math.Max(SharedLetters, batch.Alphabet.Count));
            if (found < 0)
            {
                found = batches.Count;
                batches.Add(([], []));
            }

            batches[found].Alphabet.UnionWith(alphabet);
            batches[found].Words.Add(index);
        }

        var values = new Ball[words.Count];
        foreach (var (alphabet, members) in batches)
        {
            int[] used = [.. alphabet.Order()];
            var results = PathIntegrator.Integrate(
                Array.ConvertAll(used, letter => letters[letter]),
                members.ConvertAll(index => Array.ConvertAll(words[index], letter => Array.BinarySearch(used, letter))),
                argumentLogarithm,
                accuracy,
                cancellationToken);
            foreach (var (position, index) in members.Index())
            {
                values[index] = results[position];
            }
        }

        return values;
    }
}
