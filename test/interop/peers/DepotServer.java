// A JAX-WS RI service that demands WS-Addressing and speaks MTOM, at /1.1 and /1.2 for the two versions of SOAP.
// Its parameters are bare beans, since Debian's build cannot generate wrapper classes at run time.

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.util.Map;
import javax.annotation.Resource;
import javax.jws.Oneway;
import javax.jws.WebService;
import javax.jws.soap.SOAPBinding;
import javax.xml.ws.Action;
import javax.xml.ws.BindingType;
import javax.xml.ws.Endpoint;
import javax.xml.ws.WebFault;
import javax.xml.ws.WebServiceContext;
import javax.xml.ws.handler.MessageContext;
import javax.xml.ws.soap.Addressing;
import javax.xml.ws.soap.MTOM;

public class DepotServer {
  public static class Text { public String text; }
  public static class Item { public String sku; }
  public static class Blob { public byte[] data; }

  @WebFault(name = "SoldOut")
  public static class SoldOut extends Exception {
    private final Item item;

    public SoldOut(String message, Item item) {
      super(message);
      this.item = item;
    }

    public Item getFaultInfo() { return item; }
  }

  @WebService(targetNamespace = "urn:depot") @SOAPBinding(parameterStyle = SOAPBinding.ParameterStyle.BARE)
  public static class Depot {
    @Resource WebServiceContext context;

    public Text echo(Text text) { return text; }

    @Action(input = "urn:depot:take", output = "urn:depot:taken")
    public Item reserve(Item item) throws SoldOut {
      if (item.sku.equals("007")) throw new SoldOut("sold out", item);
      return item;
    }

    @Oneway
    public void note(Text note) { System.out.println("noted: " + note.text); }

    /** Gives the bytes back, if they came as MTOM. */
    public Blob mirror(Blob blob) {
      Map<?, ?> headers = (Map<?, ?>) context.getMessageContext().get(MessageContext.HTTP_REQUEST_HEADERS);
      if (!headers.get("Content-Type").toString().contains("application/xop+xml")) throw new IllegalArgumentException("no MTOM");
      return blob;
    }
  }

  @WebService(targetNamespace = "urn:depot") @SOAPBinding(parameterStyle = SOAPBinding.ParameterStyle.BARE)
  @Addressing(required = true) @MTOM
  public static class Depot11 extends Depot {}

  @WebService(targetNamespace = "urn:depot") @SOAPBinding(parameterStyle = SOAPBinding.ParameterStyle.BARE)
  @Addressing(required = true) @MTOM @BindingType(javax.xml.ws.soap.SOAPBinding.SOAP12HTTP_BINDING)
  public static class Depot12 extends Depot {}

  public static void main(String[] args) throws Exception {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    Endpoint.create(new Depot11()).publish(server.createContext("/1.1"));
    Endpoint.create(new Depot12()).publish(server.createContext("/1.2"));
    server.start();
    System.out.println("Listening on port " + server.getAddress().getPort());
  }
}
