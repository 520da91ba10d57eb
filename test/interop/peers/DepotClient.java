// Calls the service whose WSDL is at the URL given, through the classes that wsimport has made of it. Prints a line for each SOAP version.

import depot.Depot;
import depot.DepotPortType;
import depot.ReserveSoldOut;
import java.net.URL;
import java.util.Arrays;
import javax.xml.ws.WebServiceFeature;
import javax.xml.ws.soap.MTOMFeature;

public class DepotClient {
  static String calls(DepotPortType port) {
    String text = " Zo\u00eb <&> \ud83d\ude00";
    byte[] data = { 0, -1, 13, 10 };
    String refusal = "none";
    try {
      port.reserve("007");
    } catch (ReserveSoldOut fault) {
      refusal = fault.getMessage() + "/" + fault.getFaultInfo().getSku();
    }
    port.note("hello");
    return "echo=" + port.echo(text).equals(text) + " mirror=" + Arrays.equals(port.mirror(data), data) + " fault=" + refusal;
  }

  public static void main(String[] args) throws Exception {
    Depot depot = new Depot(new URL(args[0]));
    // WS-Addressing comes from the WSDL's policy.
    WebServiceFeature[] features = { new MTOMFeature() };
    System.out.println(calls(depot.getDepotSoap(features)));
    System.out.println(calls(depot.getDepotSoap12(features)));
  }
}
