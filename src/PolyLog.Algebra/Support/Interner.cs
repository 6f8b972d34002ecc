namespace PolyLog.Algebra;

/// <summary>Gives equal keys one object. Entries are weak: an object that nothing uses any more is forgotten.</summary>
internal sealed class Interner<TKey, TValue>(Func<TKey, TValue> create)
    where TKey : notnull
    where TValue : class
{
    private const int FirstSweep = 1024;

    private readonly Dictionary<TKey, WeakReference<TValue>> _entries = [];
    private readonly Lock _gate = new();
    private int _nextSweep = FirstSweep;

    public TValue Intern(TKey key)
    {
        lock (_gate)
        {
            if (_entries.TryGetValue(key, out var entry) && entry.TryGetTarget(out var known))
            {
                return known;
            }

            if (_entries.Count >= _nextSweep)
            {
                Sweep();
            }

            var created = create(key);
            _entries[key] = new WeakReference<TValue>(created);
            return created;
        }
    }

    private void Sweep()
    {
        foreach (var (key, entry) in _entries)
        {
            if (!entry.TryGetTarget(out _))
            {
                _entries.Remove(key);
            }
        }

        _nextSweep = Math.Max(FirstSweep, 2 * _entries.Count);
    }
}
