namespace PolyLog.Dsl;

/// <summary>A non-zero power of an atom.</summary>
internal readonly record struct Factor(Atom Atom, int Power);

/// <summary>A monomial with its non-zero coefficient.</summary>
internal readonly record struct Term(Monomial Monomial, Algebraic Coefficient);

/// <summary>A product of powers of distinct atoms, sorted by their hashes.</summary>
internal readonly struct Monomial : IEquatable<Monomial>
{
    private readonly Factor[]? _factors;

    private Monomial(Factor[] factors) => _factors = factors;

    public static Monomial One => default;

    /// <summary>Not to be changed.</summary>
    public Factor[] Factors => _factors ?? [];

    public bool IsOne => Factors.Length == 0;

    public ulong Hash
    {
        get
        {
            ulong hash = 0;
            foreach (var (atom, power) in Factors)
            {
                hash += atom.Hash * (ulong)power;
            }

            return hash;
        }
    }

    public static Monomial Of(Atom atom, int power = 1) => power == 0 ? One : new([new(atom, power)]);

    public static Monomial operator *(Monomial a, Monomial b)
    {
        if (a.IsOne || b.IsOne)
        {
            return a.IsOne ? b : a;
        }

        Factor[] left = a.Factors, right = b.Factors, product = new Factor[left.Length + right.Length];
        int count = 0;
        for (int i = 0, j = 0; i < left.Length || j < right.Length;)
        {
            int order = i == left.Length ? 1 : j == right.Length ? -1 : Compare(left[i].Atom, right[j].Atom);
            var atom = order <= 0 ? left[i].Atom : right[j].Atom;
            int power = (order <= 0 ? left[i++].Power : 0) + (order >= 0 ? right[j++].Power : 0);
            if (power != 0)
            {
                product[count++] = new(atom, Checked(power));
            }
        }

        Array.Resize(ref product, count);
        return new(product);
    }

    /// <summary>A non-zero power.</summary>
    public Monomial Pow(int exponent) => new(Array.ConvertAll(Factors, factor => factor with { Power = Checked((long)factor.Power * exponent) }));

    /// <summary>The product of the factors that meet a condition.</summary>
    public Monomial Where(Predicate<Factor> keep) => new(Array.FindAll(Factors, keep));

    /// <summary>The product of all factors but one.</summary>
    public Monomial Without(int index) => Factors.Length == 1 ? One : new([.. Factors.AsSpan(0, index), .. Factors.AsSpan(index + 1)]);

    public bool Equals(Monomial other) => Factors.AsSpan().SequenceEqual(other.Factors);

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode() => StableHash.Fold(Hash);

    private static int Compare(Atom a, Atom b) => a.Hash != b.Hash ? a.Hash.CompareTo(b.Hash) : a.Equals(b) ? 0 : a.CompareTo(b);

    private static int Checked(long power)
    {
        Limits.Require(Math.Abs(power), Limits.Exponent, "The power of a function");
        return (int)power;
    }
}
