using System.Collections;
using System.Runtime.CompilerServices;

namespace PolyLog.Dsl;

/// <summary>An immutable run of letters, equal by content. The first letter belongs to the outermost integration.</summary>
[CollectionBuilder(typeof(Word), nameof(Create))]
internal readonly struct Word : IReadOnlyList<Letter>, IEquatable<Word>, IComparable<Word>
{
    /// <summary>The longest word that a compressed index may stand for.</summary>
    public const int LongestRun = 100_000;

    private readonly Letter[] _letters;

    /// <summary>Takes over the array.</summary>
    public Word(Letter[] letters) => _letters = letters;

    public int Count => _letters.Length;

    public ReadOnlySpan<Letter> Letters => _letters;

    public ulong Hash
    {
        get
        {
            ulong hash = 0;
            foreach (var letter in _letters)
            {
                hash = StableHash.Combine(hash, letter.Hash);
            }

            return hash;
        }
    }

    public Symbol[] Variables => _letters.Aggregate<Letter, Symbol[]>([], (all, letter) => Symbol.Union(all, letter.Variables));

    public Letter this[int index] => _letters[index];

    public static Word Create(ReadOnlySpan<Letter> letters) => new(letters.ToArray());

    public static Word Repeat(Letter letter, long count)
    {
        Limits.Require(count, LongestRun, "The weight of an index");
        return new([.. Enumerable.Repeat(letter, (int)count)]);
    }

    /// <summary>Spells out (m, a) as m − 1 zeros followed by a.</summary>
    public static Word Expand(IEnumerable<(long Weight, Letter Letter)> blocks) =>
        new([.. blocks.SelectMany(block => Repeat(Letter.Zero, block.Weight - 1).Append(block.Letter))]);

    public static bool operator ==(Word a, Word b) => a.Equals(b);

    public static bool operator !=(Word a, Word b) => !a.Equals(b);

    /// <summary>The inverse of <see cref="Expand"/>. Each trailing zero is a block of its own.</summary>
    public List<(int Weight, Letter Letter)> Compress()
    {
        var blocks = new List<(int, Letter)>();
        int body = Count - CountTrailing(Letter.Zero);
        for (int i = 0, start = 0; i < Count; i++)
        {
            if (i >= body || _letters[i] != Letter.Zero)
            {
                blocks.Add((i + 1 - start, _letters[i]));
                start = i + 1;
            }
        }

        return blocks;
    }

    public Word Slice(int start, int length) => length == Count ? this : Create(Letters.Slice(start, length));

    public Word Without(int index) => [.. Letters[..index], .. Letters[(index + 1)..]];

    public Word Reversed() => new([.. Enumerable.Reverse(_letters)]);

    public Word Map(Func<Letter, Letter> map) => new(Array.ConvertAll(_letters, map.Invoke));

    public int CountTrailing(Letter letter)
    {
        int count = 0;
        while (count < Count && _letters[Count - 1 - count] == letter)
        {
            count++;
        }

        return count;
    }

    /// <summary>Whether no letter other than these occurs.</summary>
    public bool IsOver(Letter first, Letter? second = null, Letter? third = null)
    {
        foreach (var letter in _letters)
        {
            if (letter != first && letter != second && letter != third)
            {
                return false;
            }
        }

        return true;
    }

    public bool DependsOn(Symbol variable) => Array.Exists(_letters, letter => letter.DependsOn(variable));

    public bool Equals(Word other)
    {
        int same = 0;
        while (Count == other.Count && same < Count && _letters[same] == other._letters[same])
        {
            same++;
        }

        return same == Count && same == other.Count;
    }

    public int CompareTo(Word other) => Sequences.Compare(Letters, other.Letters);

    public IEnumerator<Letter> GetEnumerator() => ((IEnumerable<Letter>)_letters).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is Word other && Equals(other);

    public override int GetHashCode() => StableHash.Fold(Hash);

    public override string ToString() => string.Join<Letter>(",", _letters);
}
