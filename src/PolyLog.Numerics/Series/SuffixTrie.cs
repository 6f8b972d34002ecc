namespace PolyLog.Numerics;

/// <summary>The distinct suffixes of some words. Each comes after the one that is a letter shorter, with only its own extensions between them.</summary>
internal sealed class SuffixTrie
{
    public SuffixTrie(IReadOnlyList<int[]> words)
    {
        NodeOfWord = new int[words.Count];
        int[][] reversed = [.. words.Select(word => Enumerable.Reverse(word).ToArray())];
        var branch = new List<int>();
        int[] previous = [];
        foreach (int index in Enumerable.Range(0, words.Count).Order(Comparer<int>.Create((a, b) => reversed[a].AsSpan().SequenceCompareTo(reversed[b]))))
        {
            int[] word = reversed[index];
            int shared = word.AsSpan().CommonPrefixLength(previous);
            branch.RemoveRange(shared, branch.Count - shared);
            for (int length = shared + 1; length <= word.Length; length++)
            {
                branch.Add(Nodes.Count);
                Nodes.Add((word[length - 1], length));
            }

            NodeOfWord[index] = branch[^1];
            Weight = Math.Max(Weight, word.Length);
            previous = word;
        }
    }

    /// <summary>The first letter and the length of each suffix.</summary>
    public List<(int Letter, int Length)> Nodes { get; } = [];

    public int[] NodeOfWord { get; }

    public int Weight { get; }
}
