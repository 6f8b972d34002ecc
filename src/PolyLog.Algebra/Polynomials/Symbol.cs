using System.Globalization;

namespace PolyLog.Algebra;

/// <summary>An interned indeterminate such as x or a[2], ordered by name and then by indices.</summary>
internal sealed class Symbol : IComparable<Symbol>
{
    private static readonly Interner<Key, Symbol> Table = new(key => new Symbol(key));

    private readonly Key _key;

    private Symbol(Key key)
    {
        _key = key;
        Hash = StableHash.Of(key.Text);
    }

    public string Name => _key.Name;

    public ReadOnlySpan<int> Indices => _key.Indices;

    public ulong Hash { get; }

    public static Symbol Of(string name, params ReadOnlySpan<int> indices)
    {
        int[] copy = [.. indices];
        string text = copy.Length == 0 ? name : $"{name}[{string.Join(',', copy.Select(i => i.ToString(CultureInfo.InvariantCulture)))}]";
        return Table.Intern(new Key(text, name, copy));
    }

    /// <summary>The union of two ascending lists; one of them itself where it holds the other.</summary>
    public static Symbol[] Union(Symbol[] left, Symbol[] right)
    {
        if (Holds(left, right))
        {
            return left;
        }

        if (Holds(right, left))
        {
            return right;
        }

        var union = new List<Symbol>(left.Length + right.Length);
        for (int i = 0, j = 0; i < left.Length || j < right.Length;)
        {
            int order = i == left.Length ? 1 : j == right.Length ? -1 : left[i].CompareTo(right[j]);
            union.Add(order <= 0 ? left[i] : right[j]);
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return [.. union];
    }

    /// <summary>Whether one ascending list holds every entry of another.</summary>
    public static bool Holds(Symbol[] all, Symbol[] some)
    {
        int found = 0;
        for (int i = 0; i < all.Length && found < some.Length; i++)
        {
            found += all[i] == some[found] ? 1 : 0;
        }

        return found == some.Length;
    }

    public int CompareTo(Symbol? other)
    {
        if (this == other)
        {
            return 0;
        }

        int order = string.CompareOrdinal(Name, other!.Name);
        return order != 0 ? order : Sequences.Compare(Indices, other.Indices);
    }

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => StableHash.Fold(Hash);

    public override string ToString() => _key.Text;

    private readonly record struct Key(string Text, string Name, int[] Indices)
    {
        public bool Equals(Key other) => Text == other.Text;

        public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
    }
}
