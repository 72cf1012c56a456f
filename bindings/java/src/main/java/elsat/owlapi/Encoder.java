package elsat.owlapi;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLHasValueRestriction;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/**
 * Writes the OWL API's objects in the postfix code that native/glossary.h describes, without their
 * annotations. Constructs and their operands are those of functional syntax.
 */
final class Encoder {
  private static final int KEEP = Integer.MIN_VALUE;
  /** As for the library's own readers. */
  private static final int MAX_NESTING = 2000;
  private static final Map<String, Integer> KINDS = new ConcurrentHashMap<>();

  private final Glossary glossary;
  private final ByteArrayOutputStream texts = new ByteArrayOutputStream();
  private int[] code = new int[32];
  private int size;
  private int nesting;

  Encoder(Glossary glossary) {
    this.glossary = glossary;
  }

  int[] code() {
    return Arrays.copyOf(code, size);
  }

  byte[] texts() {
    return texts.toByteArray();
  }

  void write(OWLObject object) {
    if (object instanceof OWLEntity || object instanceof OWLLiteral) {
      keep(object);
    } else if (object instanceof OWLAxiom) {
      axiom((OWLAxiom) object);
    } else if (object instanceof OWLClassExpression) {
      expression((OWLClassExpression) object);
    } else if (object instanceof OWLDataRange) {
      range((OWLDataRange) object);
    } else if (object instanceof OWLObjectInverseOf) {
      make("ObjectInverseOf", ((OWLObjectInverseOf) object).getInverse());
    } else if (object instanceof OWLFacetRestriction) {
      OWLFacetRestriction facet = (OWLFacetRestriction) object;
      text("Iri", facet.getFacet().getIRI().toString());
      write(facet.getFacetValue());
      put("Facet", 2);
    } else {
      text("Text", ((OWLAnonymousIndividual) object).toStringID());
      put("Number", 0);
      put("AnonymousIndividual", 2);
    }
  }

  private void keep(OWLObject object) {
    Integer handle = glossary.handleOf(object);
    if (handle != null) {
      put(handle);
      return;
    }
    if (object instanceof OWLEntity) {
      OWLEntity entity = (OWLEntity) object;
      text(entity.getEntityType().getName(), entity.getIRI().toString());
    } else {
      OWLLiteral literal = (OWLLiteral) object;
      text("Text", literal.getLiteral());
      if (literal.hasLang() || literal.isRDFPlainLiteral()) {
        text("Text", literal.getLang());
      } else {
        keep(literal.getDatatype());
      }
      put("Literal", 2);
    }
    put(KEEP);
    glossary.add(object);
  }

  private void axiom(OWLAxiom axiom) {
    String name = axiom.getAxiomType().getName();
    if (axiom instanceof OWLSubClassOfAxiom) {
      OWLSubClassOfAxiom inclusion = (OWLSubClassOfAxiom) axiom;
      make(name, inclusion.getSubClass(), inclusion.getSuperClass());
    } else if (axiom instanceof OWLDeclarationAxiom) {
      make(name, ((OWLDeclarationAxiom) axiom).getEntity());
    } else if (axiom instanceof OWLNaryClassAxiom) {
      make(name, ((OWLNaryClassAxiom) axiom).getClassExpressionsAsList());
    } else if (axiom instanceof OWLDisjointUnionAxiom) {
      OWLDisjointUnionAxiom union = (OWLDisjointUnionAxiom) axiom;
      make(name, joined(union.getOWLClass(), union.getClassExpressions()));
    } else if (axiom instanceof OWLNaryIndividualAxiom) {
      make(name, ((OWLNaryIndividualAxiom) axiom).getIndividuals());
    } else if (axiom instanceof OWLClassAssertionAxiom) {
      OWLClassAssertionAxiom assertion = (OWLClassAssertionAxiom) axiom;
      make(name, assertion.getClassExpression(), assertion.getIndividual());
    } else if (axiom instanceof OWLPropertyAssertionAxiom) {
      OWLPropertyAssertionAxiom<?, ?> assertion = (OWLPropertyAssertionAxiom<?, ?>) axiom;
      make(name, assertion.getProperty(), assertion.getSubject(), assertion.getObject());
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom) {
      OWLDatatypeDefinitionAxiom definition = (OWLDatatypeDefinitionAxiom) axiom;
      make(name, definition.getDatatype(), definition.getDataRange());
    } else if (axiom instanceof OWLHasKeyAxiom) {
      OWLHasKeyAxiom key = (OWLHasKeyAxiom) axiom;
      write(key.getClassExpression());
      make("ObjectProperties", key.getObjectPropertyExpressions());
      make("DataProperties", key.getDataPropertyExpressions());
      put(name, 3);
    } else {
      // The OWL API misspells that name.
      boolean irreflexive = axiom.getAxiomType() == AxiomType.IRREFLEXIVE_OBJECT_PROPERTY;
      propertyAxiom(irreflexive ? "IrreflexiveObjectProperty" : name, axiom);
    }
  }

  private void propertyAxiom(String name, OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom) {
      OWLSubPropertyAxiom<?> inclusion = (OWLSubPropertyAxiom<?>) axiom;
      make(name, inclusion.getSubProperty(), inclusion.getSuperProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom) {
      OWLSubPropertyChainOfAxiom chain = (OWLSubPropertyChainOfAxiom) axiom;
      make("ObjectPropertyChain", chain.getPropertyChain());
      write(chain.getSuperProperty());
      put("SubObjectPropertyOf", 2);
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom) {
      OWLInverseObjectPropertiesAxiom pair = (OWLInverseObjectPropertiesAxiom) axiom;
      make(name, pair.getFirstProperty(), pair.getSecondProperty());
    } else if (axiom instanceof OWLNaryPropertyAxiom) {
      make(name, ((OWLNaryPropertyAxiom<?>) axiom).getProperties());
    } else if (axiom instanceof OWLPropertyDomainAxiom) {
      OWLPropertyDomainAxiom<?> domain = (OWLPropertyDomainAxiom<?>) axiom;
      make(name, domain.getProperty(), domain.getDomain());
    } else if (axiom instanceof OWLPropertyRangeAxiom) {
      OWLPropertyRangeAxiom<?, ?> range = (OWLPropertyRangeAxiom<?, ?>) axiom;
      make(name, range.getProperty(), range.getRange());
    } else {
      make(name, ((OWLUnaryPropertyAxiom<?>) axiom).getProperty());
    }
  }

  private void expression(OWLClassExpression expression) {
    String name = expression.getClassExpressionType().getName();
    if (expression instanceof OWLCardinalityRestriction) {
      OWLCardinalityRestriction<?> counting = (OWLCardinalityRestriction<?>) expression;
      put("Number", counting.getCardinality());
      writeAll(List.of(counting.getProperty(), counting.getFiller()));
      put(name, 3);
    } else if (expression instanceof OWLQuantifiedRestriction) {
      OWLQuantifiedRestriction<?> restriction = (OWLQuantifiedRestriction<?>) expression;
      make(name, restriction.getProperty(), restriction.getFiller());
    } else if (expression instanceof OWLNaryBooleanClassExpression) {
      make(name, ((OWLNaryBooleanClassExpression) expression).getOperandsAsList());
    } else if (expression instanceof OWLHasValueRestriction) {
      OWLHasValueRestriction<?> restriction = (OWLHasValueRestriction<?>) expression;
      make(name, restriction.getProperty(), restriction.getFiller());
    } else if (expression instanceof OWLObjectComplementOf) {
      make(name, ((OWLObjectComplementOf) expression).getOperand());
    } else if (expression instanceof OWLObjectOneOf) {
      make(name, ((OWLObjectOneOf) expression).getIndividuals());
    } else {
      make(name, ((OWLObjectHasSelf) expression).getProperty());
    }
  }

  private void range(OWLDataRange range) {
    String name = range.getDataRangeType().getName();
    if (range instanceof OWLNaryDataRange) {
      make(name, ((OWLNaryDataRange) range).getOperands());
    } else if (range instanceof OWLDataComplementOf) {
      make(name, ((OWLDataComplementOf) range).getDataRange());
    } else if (range instanceof OWLDataOneOf) {
      make(name, ((OWLDataOneOf) range).getValues());
    } else {
      OWLDatatypeRestriction restriction = (OWLDatatypeRestriction) range;
      make(name, joined(restriction.getDatatype(), restriction.getFacetRestrictions()));
    }
  }

  private static List<OWLObject> joined(OWLObject first, Collection<? extends OWLObject> rest) {
    List<OWLObject> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  private void make(String name, OWLObject... operands) {
    make(name, Arrays.asList(operands));
  }

  private void make(String name, Collection<? extends OWLObject> operands) {
    writeAll(operands);
    put(name, operands.size());
  }

  private void writeAll(Collection<? extends OWLObject> operands) {
    if (++nesting > MAX_NESTING) {
      throw new ReasonerInternalException(
          "the nesting is deeper than the limit of " + MAX_NESTING + " levels");
    }
    for (OWLObject operand : operands) {
      write(operand);
    }
    nesting--;
  }

  private void text(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    texts.writeBytes(bytes);
    put(name, bytes.length);
  }

  private void put(String name, int argument) {
    put(~KINDS.computeIfAbsent(name, key -> Native.kindOf(key.getBytes(StandardCharsets.UTF_8))));
    put(argument);
  }

  private void put(int word) {
    if (size == code.length) {
      code = Arrays.copyOf(code, 2 * size);
    }
    code[size++] = word;
  }
}
