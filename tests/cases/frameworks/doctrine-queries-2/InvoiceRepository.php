<?php
namespace App\Repository;

use Doctrine\ORM\EntityManagerInterface;
use Symfony\Component\HttpFoundation\Request;

class InvoiceRepository
{
    public function __construct(private EntityManagerInterface $entities)
    {
    }

    public function search(Request $request): void
    {
        $client = $request->query->get('client');

        $this->entities->createQuery("SELECT i FROM Invoice i WHERE i.client = '$client'"); // expect: sqli
        $this->entities->createQuery('SELECT i FROM Invoice i WHERE i.client = :c')->setParameter('c', $client);

        $builder = $this->entities->createQueryBuilder()->select('i')->from('Invoice', 'i');
        $builder->where('i.client = :client')->setParameter('client', $client);
        $builder->orderBy('i.' . $request->query->get('sort')); // expect: sqli

        $connection = $this->entities->getConnection();
        $connection->fetchAllAssociative('SELECT * FROM invoice WHERE client = ' . $connection->quote($client));
    }
}
