<?php
namespace App\Repository;

use App\Entity\Patient;
use Doctrine\Bundle\DoctrineBundle\Repository\ServiceEntityRepository;
use Doctrine\Persistence\ManagerRegistry;

class PatientRepository extends ServiceEntityRepository
{
    public function __construct(ManagerRegistry $registry)
    {
        parent::__construct($registry, Patient::class);
    }

    public function named(string $name): array
    {
        return $this->createQueryBuilder('p')->where('p.name = :n')->setParameter('n', $name)->getQuery()->getResult();
    }

    public function similar(string $name): array
    {
        return $this->createQueryBuilder('p')->where("p.name LIKE '%$name%'")->getQuery()->getResult(); // expect: sqli
    }

    public function onWard($ward): array
    {
        return $this->getEntityManager()->getConnection()->fetchAllAssociative("SELECT * FROM patient WHERE ward = $ward");
    }
}
