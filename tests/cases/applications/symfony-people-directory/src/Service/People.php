<?php
namespace App\Service;

use Doctrine\ORM\EntityManagerInterface;
use Symfony\Component\HttpFoundation\RequestStack;

class People
{
    public function __construct(private RequestStack $requests, private EntityManagerInterface $em) {}

    private function criterion(string $key): string
    {
        return (string) $this->requests->getCurrentRequest()->query->get($key);
    }

    public function staff(): int
    {
        $ldap = ldap_connect('ldap://people.example.org');
        $team = ldap_list($ldap, 'dc=example,dc=org', sprintf('(ou=%s)', $this->criterion('team'))); // expect: ldapi
        $room = ldap_list($ldap, 'dc=example,dc=org', sprintf('(roomNumber=%d)', $this->criterion('room')));
        return ldap_count_entries($ldap, $team) + ldap_count_entries($ldap, $room);
    }

    public function offices(): int
    {
        $xml = simplexml_load_file(__DIR__ . '/../../config/offices.xml');
        $code = $this->criterion('code');
        if (preg_match('/^[A-Z]{3}\z/', $code)) {
            return count($xml->xpath("//office[@code='$code']"));
        }
        return count($xml->xpath("//office[contains(name, '$code')]")); // expect: xpathi
    }

    public function guests(): int
    {
        $host = $this->criterion('host');
        $past = $this->em->createQuery('SELECT v FROM App\Entity\Visit v WHERE v.host = :h')->setParameter('h', $host);
        $now = $this->em->createQuery("SELECT g FROM App\\Entity\\Guest g WHERE g.host = '$host'"); // expect: sqli
        return count($past->getResult()) + count($now->getResult());
    }
}
