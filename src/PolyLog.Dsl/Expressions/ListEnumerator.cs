using System.Collections;

namespace PolyLog.Dsl;

/// <summary>Lets <c>foreach</c> walk a list that is a struct without allocating.</summary>
internal struct ListEnumerator<TList, TItem>(TList list) : IEnumerator<TItem>
    where TList : struct, IReadOnlyList<TItem>
{
    private readonly int _count = list.Count;
    private int _index = -1;

    public TItem Current => list[_index];

    object? IEnumerator.Current => Current;

    public bool MoveNext() => ++_index < _count;

    public void Reset() => _index = -1;

    public readonly void Dispose()
    {
    }
}
