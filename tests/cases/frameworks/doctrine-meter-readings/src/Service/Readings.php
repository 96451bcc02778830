<?php
namespace App\Service;

use Doctrine\DBAL\ArrayParameterType;
use Doctrine\Persistence\ManagerRegistry;
use Symfony\Component\HttpFoundation\RequestStack;

class Readings
{
    public function __construct(private RequestStack $requests, private ManagerRegistry $doctrine) {}

    public function latest(): array
    {
        $db = $this->doctrine->getConnection();
        $meters = $this->requests->getCurrentRequest()->query->all('meters');
        $a = $db->fetchAllKeyValue('SELECT id, kwh FROM reading WHERE meter IN (' . implode(',', $meters) . ')'); // expect: sqli
        $b = $db->fetchAllKeyValue('SELECT id, kwh FROM reading WHERE meter IN (?)', [$meters], [ArrayParameterType::INTEGER]);
        return [$a, $b];
    }

    public function tariff(): array
    {
        $name = $this->requests->getMainRequest()->cookies->get('tariff');
        $qb = $this->doctrine->getConnection()->createQueryBuilder()->select('*')->from('tariff');
        $qb->where('name = ' . $qb->createNamedParameter($name));
        $qb->having("alias = '$name'"); // expect: sqli
        return $qb->executeQuery()->fetchAllAssociative();
    }

    public function correct(): void
    {
        $body = $this->requests->getCurrentRequest()->toArray();
        $qb = $this->doctrine->getConnection()->createQueryBuilder()->update('reading');
        $qb->set('kwh', $body['kwh']); // expect: sqli
        $qb->set('note', ':note')->setParameter('note', $body['note']);
        $qb->executeStatement();
    }
}
