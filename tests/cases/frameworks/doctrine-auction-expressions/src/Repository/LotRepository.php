<?php
namespace App\Repository;

use Doctrine\Bundle\DoctrineBundle\Repository\ServiceEntityRepository;
use Doctrine\ORM\Query\ResultSetMapping;

class LotRepository extends ServiceEntityRepository
{
    public function bySeller(string $seller): array
    {
        $qb = $this->createQueryBuilder('l');
        $qb->andWhere($qb->expr()->eq('l.seller', "'$seller'")); // expect: sqli
        $qb->orWhere($qb->expr()->eq('l.agent', $qb->expr()->literal($seller)));
        $qb->orWhere('l.owner = :owner')->setParameter('owner', $seller);
        return $qb->getQuery()->getResult();
    }

    public function sorted(string $field, string $limit): array
    {
        $qb = $this->createQueryBuilder('l')->setMaxResults((int) $limit);
        $qb->addOrderBy('l.' . $field, 'ASC'); // expect: sqli
        return $qb->getQuery()->getArrayResult();
    }

    public function native(string $house): array
    {
        $em = $this->getEntityManager();
        $a = $em->createNativeQuery("SELECT id FROM lot WHERE house = '$house'", new ResultSetMapping()); // expect: sqli
        $b = $em->createNativeQuery('SELECT id FROM lot WHERE house = ' . $em->getConnection()->quote($house), new ResultSetMapping());
        return [$a->getResult(), $b->getResult(), $this->findBy(['house' => $house])];
    }
}
