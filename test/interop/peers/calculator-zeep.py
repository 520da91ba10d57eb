# Calls the calculator example. Arguments: the WSDL and the service's URL.
import datetime, sys, zeep

client = zeep.Client(sys.argv[1])
for binding in client.wsdl.bindings:
    service = client.create_service(binding, sys.argv[2])
    print(service.add(2, 3), service.sum([9007199254740992, 1]))
    print(service.evaluate({'operation': {'operator': 'times', 'left': {'number': {'value': 1.5}}, 'right': {'number': {'value': 3}}}}))
    service.note(' Zürich ', datetime.datetime(2030, 1, 31, 14, tzinfo=datetime.timezone(datetime.timedelta(hours=2))))
    entry = service.last()
    print('[%s] %d' % (entry.text, entry.at.timestamp()))
    try:
        service.divide(1, 0)
    except zeep.exceptions.Fault as fault:
        print(fault.message)
