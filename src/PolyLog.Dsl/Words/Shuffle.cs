using System.Runtime.CompilerServices;

namespace PolyLog.Dsl;

/// <summary>
/// The shuffle product. It grows the result a letter at a time and keeps, for each prefix, in how many ways it can have been
/// drawn from the two words. Each distinct word thus appears once, with its multiplicity, and repeated letters cost nothing.
/// </summary>
internal sealed class Shuffle
{
    private readonly int _leftCount;
    private readonly Action<Word, Rational> _emit;

    // The letters of both words, and where in them each letter of the prefix stands.
    private readonly Letter[] _table;
    private readonly int[] _prefix;

    // For each length of prefix: how many of its letters came from the left word, ascending, and in how many ways.
    private readonly List<(int FromLeft, Rational Ways)>[] _draws;

    private Shuffle(Word left, Word right, Action<Word, Rational> emit)
    {
        (_table, _leftCount, _emit) = ([.. left, .. right], left.Count, emit);
        _prefix = new int[_table.Length];
        _draws = new List<(int, Rational)>[_prefix.Length + 1];
        _draws[0] = [(0, Rational.One)];
    }

    /// <summary>Hands each word of the product to <paramref name="emit"/>, once.</summary>
    public static void ForEach(Word left, Word right, Action<Word, Rational> emit)
    {
        if (left.Count == 0 || right.Count == 0)
        {
            emit(left.Count == 0 ? right : left, Rational.One);
        }
        else
        {
            new Shuffle(left, right, emit).Extend(0);
        }
    }

    /// <summary>Hands on the product of any number of words. With more than two, a word may come more than once.</summary>
    public static void ForEach(IReadOnlyList<Word> words, Action<Word, Rational> emit)
    {
        var product = new Dictionary<Word, Rational> { [words.Count > 1 ? words[0] : []] = Rational.One };
        for (int i = 1; i < words.Count - 1; i++)
        {
            var next = new Dictionary<Word, Rational>();
            foreach (var (word, count) in product)
            {
                ForEach(word, words[i], (result, ways) => next[result] = next.GetValueOrDefault(result) + count * ways);
            }

            product = next;
        }

        foreach (var (word, count) in product)
        {
            ForEach(word, words.Count > 0 ? words[^1] : [], count.IsOne ? emit : (result, ways) => emit(result, count * ways));
        }
    }

    /// <summary>A lower bound on the number of distinct words in a product: exact for two words with no letter in common.</summary>
    public static int LeastCount(IReadOnlyList<Word> words) => words is [var left, var right] && !left.Intersect(right).Any()
        ? (int)Enumerable.Range(1, left.Count).Aggregate(1.0, (count, k) => count * (right.Count + k) / k + 1e-6)
        : 1;

    private void Extend(int length)
    {
        var draws = _draws[length];
        if (draws is [var (only, count)] && (only == _leftCount || length - only == _table.Length - _leftCount))
        {
            // One word is used up, and the rest of the other follows.
            for (int place = only < _leftCount ? only : length; length < _prefix.Length;)
            {
                _prefix[length++] = place++;
            }

            _emit(Word.Pick(_table, _prefix), count);
            return;
        }

        if (length % 64 == 63)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        for (int option = 0; option < 2 * draws.Count; option++)
        {
            if (Offered(length, option) is { } letter && IsFirstOffer(length, option, letter))
            {
                _prefix[length] = PlaceOf(length, option);
                Draw(length, letter);
                Extend(length + 1);
            }
        }
    }

    /// <summary>The next place in the right word (even options) or the left word (odd options) after one of the draws.</summary>
    private int PlaceOf(int length, int option) => _draws[length][option / 2].FromLeft is int fromLeft && option % 2 != 0 ? fromLeft : _leftCount + length - fromLeft;

    private Letter? Offered(int length, int option) => PlaceOf(length, option) is int place && place < (option % 2 == 0 ? _table.Length : _leftCount) ? _table[place] : null;

    private bool IsFirstOffer(int length, int option, Letter letter)
    {
        int first = 0;
        while (Offered(length, first) != letter)
        {
            first++;
        }

        return first == option;
    }

    private void Draw(int length, Letter letter)
    {
        var next = _draws[length + 1] ??= [];
        next.Clear();
        for (int option = 0; option < 2 * _draws[length].Count; option++)
        {
            if (Offered(length, option) == letter)
            {
                var (fromLeft, ways) = _draws[length][option / 2];
                fromLeft += option % 2;
                if (next.Count > 0 && next[^1].FromLeft == fromLeft)
                {
                    next[^1] = (fromLeft, next[^1].Ways + ways);
                }
                else
                {
                    next.Add((fromLeft, ways));
                }
            }
        }
    }
}
