<?php
namespace App\Repository;

use Doctrine\Bundle\DoctrineBundle\Repository\ServiceEntityRepository;

class BookRepository extends ServiceEntityRepository
{
    public function onShelf(string $shelf): array
    {
        return $this->createQueryBuilder('b')
            ->andWhere("b.shelf = '$shelf'") // expect: sqli
            ->getQuery()
            ->getResult();
    }

    public function byAuthor(string $author): array
    {
        $builder = $this->createQueryBuilder('b');
        return $builder
            ->where($builder->expr()->eq('b.author', ':author'))
            ->setParameter('author', $author)
            ->getQuery()
            ->getResult();
    }
}
