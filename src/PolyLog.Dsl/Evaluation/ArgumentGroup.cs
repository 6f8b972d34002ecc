using PolyLog.Numerics;

namespace PolyLog.Dsl;

/// <summary>The words that share one numerical, non-zero argument, and are therefore evaluated together.</summary>
internal sealed class ArgumentGroup(Letter argument, IReadOnlySet<Letter> passedOnOtherSide)
{
    private readonly Dictionary<Letter, int> _letterIndices = [];
    private readonly List<(PathLetter Letter, bool KeepsReal)> _letters = [];
    private readonly Dictionary<Word, int> _wordIndices = [];
    private readonly List<int[]> _words = [];
    private Ball[] _values = [];

    public void Add(Word word)
    {
        if (_wordIndices.TryAdd(word, _words.Count))
        {
            _words.Add([.. word.Select(letter => _letterIndices.Memo(letter, AddLetter))]);
        }
    }

    /// <summary>Evaluates every word to this many bits behind the point.</summary>
    public void Compute(int bits, CancellationToken cancellationToken) => _values = WordBatches.Evaluate(
        _letters.ConvertAll(entry => entry.Letter), _words, work => argument.Value.Log(work).ToFixed(work), bits, cancellationToken);

    public Ball ValueOf(Word word)
    {
        int index = _wordIndices[word];
        bool isReal = Array.TrueForAll(_words[index], letter => _letters[letter].KeepsReal)
            && (word[^1] != Letter.Zero || (Signs.Parts(argument.Value) is var (real, imaginary) && imaginary.Vanishes && Signs.Of(real) > 0));
        return isReal ? _values[index].AsReal() : _values[index];
    }

    private int AddLetter(Letter letter)
    {
        var scaled = letter.Value / argument.Value;
        var (real, imaginary) = Signs.Parts(scaled);
        int side = Signs.Of(imaginary);
        bool isOnPath = side == 0 && Signs.Of(real) > 0 && Signs.Of(1 - real) > 0;
        var place = letter == Letter.Zero ? LetterPlace.Start
            : letter == argument ? LetterPlace.End
            : side < 0 || (isOnPath && passedOnOtherSide.Contains(letter)) ? LetterPlace.Below
            : LetterPlace.Above;
        scaled = letter == argument ? Algebraic.One : scaled;
        _letters.Add((new(place, bits => scaled.ToFixed(bits)), side == 0 && !isOnPath));
        return _letters.Count - 1;
    }
}
