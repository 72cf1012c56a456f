package elsat.protege;

import elsat.owlapi.ElsatReasonerFactory;
import org.protege.editor.owl.model.inference.AbstractProtegeOWLReasonerInfo;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** An entry of the Reasoner menu. Its id in plugin.xml ends with the name of its logic. */
public final class ReasonerInfo extends AbstractProtegeOWLReasonerInfo {
  @Override
  public BufferingMode getRecommendedBuffering() {
    return BufferingMode.BUFFERING;
  }

  @Override
  public OWLReasonerFactory getReasonerFactory() {
    String id = getReasonerId();
    return new ElsatReasonerFactory(id.substring(id.lastIndexOf('.') + 1));
  }
}
