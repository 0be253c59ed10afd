package dev.lpc.syntax;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints syntax trees as S-expressions. */
public final class Trees implements Expr.Visitor<String> {
    private static final Trees PRINTER = new Trees();

    private Trees() {}

    public static String show(Object node) {
        if (node instanceof Expr expr) return expr.accept(PRINTER);
        if (node instanceof Pattern pattern) return pattern(pattern);
        if (node instanceof TypeExpr type) return type(type);
        if (node instanceof Declaration declaration) return declaration(declaration);
        if (node instanceof Declaration.Identifier identifier) return identifier.name();
        if (node instanceof Declaration.Variant variant) return form(variant.name(), variant.fields());
        if (node instanceof Expr.Alternative alternative) return form(alternative.pattern(), "->", alternative.body());
        if (node instanceof Expr.Guard guard)
            return form(guard.condition(), guard.multiplies() ? "*=" : "=", guard.body());
        if (node instanceof Expr.Qualifier part) return form(part.kind(), part.pattern(), part.value());
        if (node instanceof Expr.Statement.Bind bind) return form("<-", bind.pattern(), bind.expr());
        if (node instanceof Expr.Statement.Let let) return form("let", let.pattern(), let.expr());
        if (node instanceof Expr.Statement.Run run) return show(run.expr());
        return node.toString();
    }

    /** A list among the parts is spliced in. */
    private static String form(Object... parts) {
        return Stream.of(parts)
                .<Object>flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(Trees::show)
                .collect(Collectors.joining(" ", "(", ")"));
    }

    private static String declaration(Declaration node) {
        if (node instanceof Declaration.Dimension d) return form("dimension", d.value());
        if (node instanceof Declaration.Import d) return form("import", d.path());
        if (node instanceof Declaration.Signature d) return form(d.linear() ? "::^L" : "::", d.name(), d.type());
        if (node instanceof Declaration.Data d) return form("data", form(d.name(), d.parameters()), d.variants());
        if (node instanceof Declaration.Assert d) return form("assert", d.condition());
        if (node instanceof Declaration.Broken d) return form("broken", d.name());
        Declaration.Clause d = (Declaration.Clause) node;
        List<String> where = d.where().isEmpty() ? List.of() : List.of(form("where", d.where()));
        return form(d.multiplies() ? "*=" : "=", form(d.name(), d.parameters()), d.body(), where);
    }

    private static String pattern(Pattern node) {
        if (node instanceof Pattern.Variable p) return p.name();
        if (node instanceof Pattern.Numeral p) return show(p.value());
        if (node instanceof Pattern.Constructor p) return form(p.name(), p.arguments());
        if (node instanceof Pattern.Tuple p) return form("tuple", p.items());
        if (node instanceof Pattern.Brackets p) return form("brackets", p.items());
        if (node instanceof Pattern.Half p) return form(p.second() ? "in2" : "in1", p.part());
        if (node instanceof Pattern.Slot p) return form("in", p.index(), p.part());
        if (node instanceof Pattern.Computed p) return form("computed", p.pauli());
        if (node instanceof Pattern.Lifted p) return form("lift", p.pauli());
        return "_";
    }

    private static String type(TypeExpr node) {
        if (node instanceof TypeExpr.Variable t) return t.name();
        if (node instanceof TypeExpr.Numeral t) return show(t.value());
        if (node instanceof TypeExpr.Named t) return t.arguments().isEmpty() ? t.name() : form(t.name(), t.arguments());
        if (node instanceof TypeExpr.Tuple t) return form("tuple", t.items());
        if (node instanceof TypeExpr.Lifted t) return form("lift", t.inner());
        if (node instanceof TypeExpr.Computed t) return form("computed", t.value());
        TypeExpr.Binary t = (TypeExpr.Binary) node;
        return form(t.connective(), t.left(), t.right());
    }

    @Override
    public String name(Expr.Name node) {
        return node.name();
    }

    @Override
    public String numeral(Expr.Numeral node) {
        return show(node.value());
    }

    @Override
    public String decimal(Expr.Decimal node) {
        return form("decimal", node.value());
    }

    @Override
    public String block(Expr.Do node) {
        return form("block", node.statements());
    }

    @Override
    public String text(Expr.Text node) {
        return '"' + node.text() + '"';
    }

    @Override
    public String load(Expr.Load node) {
        return form("load", node.path());
    }

    @Override
    public String auto(Expr.Auto node) {
        return "auto";
    }

    @Override
    public String apply(Expr.Apply node) {
        return form(node.function(), node.argument());
    }

    @Override
    public String specialize(Expr.Specialize node) {
        return form("@", node.function(), node.argument());
    }

    @Override
    public String binary(Expr.Binary node) {
        return form(node.operator().symbol(), node.left(), node.right());
    }

    @Override
    public String negate(Expr.Negate node) {
        return form("negate", node.operand());
    }

    @Override
    public String phase(Expr.Phase node) {
        return form("<>", node.phase(), node.pauli());
    }

    @Override
    public String half(Expr.Half node) {
        return node.second() ? "in2" : "in1";
    }

    @Override
    public String slot(Expr.Slot node) {
        return form("in", node.index());
    }

    @Override
    public String lift(Expr.Lift node) {
        return form("lift", node.pauli());
    }

    @Override
    public String brackets(Expr.Brackets node) {
        return form("brackets", node.items());
    }

    @Override
    public String tuple(Expr.Tuple node) {
        return form("tuple", node.items());
    }

    @Override
    public String lambda(Expr.Lambda node) {
        return form("lambda", form(node.parameters()), node.body());
    }

    @Override
    public String sugar(Expr.Sugar node) {
        if (node instanceof Expr.NumberRange range) return form("..", range.numbers());
        if (node instanceof Expr.Comprehension list) return form("comprehension", list.item(), list.qualifiers());
        return node instanceof Expr.Let let ? form("let", let.pattern(), let.parts()) : form("if", node.parts());
    }

    @Override
    public String guarded(Expr.Guarded node) {
        return form("guards", node.guards());
    }

    @Override
    public String generate(Expr.Generate node) {
        return form("generate", node.pattern(), node.parts());
    }

    @Override
    public String cases(Expr.Case node) {
        return form("case", node.scrutinee(), node.alternatives());
    }

    @Override
    public String annotated(Expr.Annotated node) {
        return form("::", node.expression(), node.type());
    }
}
